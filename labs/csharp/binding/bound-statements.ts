import type { LabelSymbol, LocalSymbol, MethodSymbol, TypeSymbol } from '../symbols/symbols';
import type { Type } from '../symbols/types';
import type { SyntaxTree } from '../syntax';
import type { Span } from '../syntax/tree';
import type { BoundExpression } from './bound-expressions';
import type { BuilderMethods } from './task-likes';

/** `for`, `foreach` and `using` are lowered to blocks, loops and `try`; a declaration to an assignment. */
interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

export interface BoundBlock extends Node<'block'> {
  /** Fresh and unassigned each time the block is entered. */
  readonly locals: readonly LocalSymbol[];
  /** Local functions, callable from anywhere in the block. */
  readonly functions: readonly BoundFunction[];
  readonly statements: readonly BoundStatement[];
  /** Set when the spans within belong to another file: an initialiser in another part of a partial type. */
  readonly tree?: SyntaxTree;
}

export interface BoundExpressionStatement extends Node<'expression'> {
  readonly expression: BoundExpression;
}

export interface BoundIf extends Node<'if'> {
  readonly condition: BoundExpression;
  readonly whenTrue: BoundStatement;
  readonly whenFalse: BoundStatement | null;
}

export interface BoundLoop extends Node<'loop'> {
  /** Declared by the condition or steps, and fresh in each iteration. */
  readonly locals: readonly LocalSymbol[];
  /** False for `do`. */
  readonly testsFirst: boolean;
  readonly condition: BoundExpression | null;
  readonly body: BoundStatement;
  /** Run after the body and after `continue`. */
  readonly steps: readonly BoundExpression[];
  readonly label: LabelSymbol;
}

export interface BoundSwitchSection {
  readonly label: LabelSymbol;
  readonly span: Span;
  readonly body: BoundStatement;
}

/** Jumps to the section of the first case that holds. The enclosing block has every section's locals. */
export interface BoundSwitch extends Node<'switch'> {
  readonly cases: readonly { readonly condition: BoundExpression; readonly section: LabelSymbol }[];
  readonly defaultSection: LabelSymbol | null;
  readonly sections: readonly BoundSwitchSection[];
  readonly label: LabelSymbol;
}

/**
 * `break` and `continue` name a loop or switch. `goto` names a section of an enclosing switch, or a `label`
 * statement that is directly in an enclosing block.
 */
export interface BoundJump extends Node<'break' | 'continue' | 'goto'> {
  readonly label: LabelSymbol;
}

export interface BoundLabel extends Node<'label'> {
  readonly label: LabelSymbol;
}

/** In an async method the value is the task's result. In an iterator this is `yield break`. */
export interface BoundReturn extends Node<'return'> {
  readonly value: BoundExpression | null;
}

export interface BoundYield extends Node<'yield'> {
  readonly value: BoundExpression;
}

export interface BoundThrowStatement extends Node<'throw'> {
  /** Null rethrows what the nearest enclosing catch clause caught. */
  readonly exception: BoundExpression | null;
}

export interface BoundCatch {
  readonly span: Span;
  /** System.Exception for a bare `catch`. */
  readonly exceptionType: Type;
  /** The variable and those that the filter declares. */
  readonly locals: readonly LocalSymbol[];
  readonly variable: LocalSymbol | null;
  readonly filter: BoundExpression | null;
  readonly body: BoundStatement;
}

export interface BoundTry extends Node<'try'> {
  readonly body: BoundStatement;
  readonly catches: readonly BoundCatch[];
  readonly finally: BoundStatement | null;
}

/** On a System.Threading.Lock if that is the type of `gate`, and otherwise on its monitor. */
export interface BoundLock extends Node<'lock'> {
  readonly gate: BoundExpression;
  readonly body: BoundStatement;
}

export type BoundStatement =
  | BoundBlock
  | BoundExpressionStatement
  | BoundIf
  | BoundLoop
  | BoundSwitch
  | BoundJump
  | BoundLabel
  | BoundReturn
  | BoundYield
  | BoundThrowStatement
  | BoundTry
  | BoundLock;

/**
 * The body of a method, accessor, constructor, local function or lambda. An instance constructor's begins
 * with the field initialisers and the call to the next constructor, and a static one's with the initialisers.
 */
export interface BoundFunction {
  readonly symbol: MethodSymbol;
  /** The file that every span in the function refers to. */
  readonly tree: SyntaxTree;
  readonly span: Span;
  /** The compiler's own locals, which last for the whole call. */
  readonly temporaries: readonly LocalSymbol[];
  /** What `return` must give: void in an iterator, and the task's result type in an async method. */
  readonly resultType: Type;
  /** What `yield return` gives; null unless this is an iterator. */
  readonly elementType: Type | null;
  /** Set on an async function that returns a task-like type of the program's. */
  readonly builder: BuilderMethods | null;
  readonly body: BoundBlock;
}

export interface BoundProgram {
  /** Every type that the program declares, nested and anonymous ones included. */
  readonly types: readonly TypeSymbol[];
  /**
   * Every method of those types that is neither abstract nor intrinsic. A static constructor that only
   * runs initialisers has `isHidden` set, and may run as late as the first use of a static field.
   */
  readonly functions: ReadonlyMap<MethodSymbol, BoundFunction>;
  /** Main or the top-level statements: takes nothing or string[]; returns void, int, Task or Task<int>. */
  readonly entryPoint: MethodSymbol | null;
}
