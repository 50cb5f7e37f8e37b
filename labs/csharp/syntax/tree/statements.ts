import type { MethodShape } from './declarations';
import type { Expression } from './expressions';
import type { ErrorNode, Identifier, Span, TypeSyntax } from './names';
import type { Pattern } from './patterns';

export interface Block extends Span {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
}

export interface EmptyStatement extends Span {
  readonly kind: 'empty';
}

export interface ExpressionStatement extends Span {
  readonly kind: 'expressionStatement';
  readonly expression: Expression;
}

export interface VariableDeclarator extends Span {
  readonly name: Identifier;
  readonly initializer: Expression | null;
}

export interface VariableDeclaration extends Span {
  readonly kind: 'variableDeclaration';
  readonly type: TypeSyntax;
  readonly declarators: readonly VariableDeclarator[];
}

export interface LocalDeclaration extends Span {
  readonly kind: 'localDeclaration';
  readonly modifier: 'none' | 'const' | 'using' | 'awaitUsing';
  readonly declaration: VariableDeclaration;
}

export interface LocalFunction extends MethodShape {
  readonly kind: 'localFunction';
}

export interface IfStatement extends Span {
  readonly kind: 'if';
  readonly condition: Expression;
  readonly then: Statement;
  readonly else: Statement | null;
}

export interface WhileStatement extends Span {
  readonly kind: 'while' | 'do';
  readonly condition: Expression;
  readonly body: Statement;
}

export interface ForStatement extends Span {
  readonly kind: 'for';
  readonly declaration: VariableDeclaration | null;
  readonly initializers: readonly Expression[];
  readonly condition: Expression | null;
  readonly incrementors: readonly Expression[];
  readonly body: Statement;
}

export interface ForEachStatement extends Span {
  readonly kind: 'foreach';
  readonly isAwait: boolean;
  /** A declaration expression (`var x`, `var (a, b)`) or a tuple of them. */
  readonly variable: Expression;
  readonly collection: Expression;
  readonly body: Statement;
}

export interface SwitchLabel extends Span {
  /** Null for `default:`. */
  readonly pattern: Pattern | null;
  readonly guard: Expression | null;
}

export interface SwitchSection extends Span {
  readonly labels: readonly SwitchLabel[];
  readonly statements: readonly Statement[];
}

export interface SwitchStatement extends Span {
  readonly kind: 'switch';
  readonly operand: Expression;
  readonly sections: readonly SwitchSection[];
}

export interface JumpStatement extends Span {
  readonly kind: 'break' | 'continue' | 'yieldBreak';
}

export interface GotoStatement extends Span {
  readonly kind: 'goto';
  readonly label: Identifier;
}

export interface GotoCaseStatement extends Span {
  readonly kind: 'gotoCase';
  /** Null for `goto default`. */
  readonly value: Expression | null;
}

export interface LabeledStatement extends Span {
  readonly kind: 'labeled';
  readonly label: Identifier;
  readonly statement: Statement;
}

export interface ReturnStatement extends Span {
  readonly kind: 'return';
  readonly value: Expression | null;
}

export interface YieldReturnStatement extends Span {
  readonly kind: 'yieldReturn';
  readonly value: Expression;
}

export interface ThrowStatement extends Span {
  readonly kind: 'throw';
  readonly value: Expression | null;
}

export interface CatchClause extends Span {
  readonly type: TypeSyntax | null;
  readonly name: Identifier | null;
  readonly filter: Expression | null;
  readonly body: Block;
}

export interface TryStatement extends Span {
  readonly kind: 'try';
  readonly body: Block;
  readonly catches: readonly CatchClause[];
  readonly finally: Block | null;
}

export interface UsingStatement extends Span {
  readonly kind: 'using';
  readonly isAwait: boolean;
  readonly resource: VariableDeclaration | Expression;
  readonly body: Statement;
}

export interface LockStatement extends Span {
  readonly kind: 'lock';
  readonly target: Expression;
  readonly body: Statement;
}

export interface CheckedStatement extends Span {
  readonly kind: 'checked';
  readonly isChecked: boolean;
  readonly body: Block;
}

export type Statement =
  | ErrorNode
  | Block
  | EmptyStatement
  | ExpressionStatement
  | LocalDeclaration
  | LocalFunction
  | IfStatement
  | WhileStatement
  | ForStatement
  | ForEachStatement
  | SwitchStatement
  | JumpStatement
  | GotoStatement
  | GotoCaseStatement
  | LabeledStatement
  | ReturnStatement
  | YieldReturnStatement
  | ThrowStatement
  | TryStatement
  | UsingStatement
  | LockStatement
  | CheckedStatement;
