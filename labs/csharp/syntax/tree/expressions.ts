import type { Creation } from './creations';
import type { Parameter } from './declarations';
import type { InterpolatedString, Literal } from './literals';
import type { Argument, ErrorNode, PredefinedType, SimpleName, Span, TypeSyntax } from './names';
import type { Designation, Pattern } from './patterns';
import type { Query } from './queries';
import type { Block } from './statements';

export interface ThisExpression extends Span {
  readonly kind: 'this';
}

export interface BaseExpression extends Span {
  readonly kind: 'base';
}

export interface Parenthesized extends Span {
  readonly kind: 'parenthesized';
  readonly expression: Expression;
}

export interface TupleExpression extends Span {
  readonly kind: 'tuple';
  readonly elements: readonly Argument[];
}

export interface MemberAccess extends Span {
  readonly kind: 'memberAccess';
  readonly receiver: Expression;
  readonly name: SimpleName;
}

/** `a?.b.c()` has the receiver `a`, and `whenNotNull` is `<conditionalReceiver>.b.c()`; so too for `a?.b = c`. */
export interface ConditionalAccess extends Span {
  readonly kind: 'conditionalAccess';
  readonly receiver: Expression;
  readonly whenNotNull: Expression;
}

/** The value that the innermost enclosing conditional access found not to be null. */
export interface ConditionalReceiver extends Span {
  readonly kind: 'conditionalReceiver';
}

/** `nameof(x)` is one too. */
export interface Invocation extends Span {
  readonly kind: 'invocation';
  readonly callee: Expression;
  readonly arguments: readonly Argument[];
}

export interface ElementAccess extends Span {
  readonly kind: 'elementAccess';
  readonly receiver: Expression;
  readonly arguments: readonly Argument[];
}

export type PrefixOperator = '+' | '-' | '!' | '~' | '++' | '--' | '^';

export interface PrefixExpression extends Span {
  readonly kind: 'prefix';
  readonly operator: PrefixOperator;
  readonly operand: Expression;
}

export interface PostfixExpression extends Span {
  readonly kind: 'postfix';
  readonly operator: '++' | '--' | '!';
  readonly operand: Expression;
}

export interface AwaitExpression extends Span {
  readonly kind: 'await';
  readonly operand: Expression;
}

export type CompoundOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>' | '>>>' | '??';
export type BinaryOperator = CompoundOperator | '&&' | '||' | '==' | '!=' | '<' | '<=' | '>' | '>=';

export interface BinaryExpression extends Span {
  readonly kind: 'binary';
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Assignment extends Span {
  readonly kind: 'assignment';
  /** Null for `=`, and `+` for `+=`. */
  readonly operator: CompoundOperator | null;
  readonly target: Expression;
  readonly value: Expression;
}

export interface Conditional extends Span {
  readonly kind: 'conditional';
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface RangeExpression extends Span {
  readonly kind: 'range';
  readonly from: Expression | null;
  readonly to: Expression | null;
}

export interface Cast extends Span {
  readonly kind: 'cast';
  readonly type: TypeSyntax;
  readonly operand: Expression;
}

export interface AsExpression extends Span {
  readonly kind: 'as';
  readonly operand: Expression;
  readonly type: TypeSyntax;
}

export interface IsExpression extends Span {
  readonly kind: 'is';
  readonly operand: Expression;
  readonly pattern: Pattern;
}

export interface SwitchArm extends Span {
  readonly pattern: Pattern;
  readonly guard: Expression | null;
  readonly value: Expression;
}

export interface SwitchExpression extends Span {
  readonly kind: 'switchExpression';
  readonly operand: Expression;
  readonly arms: readonly SwitchArm[];
}

export interface Lambda extends Span {
  readonly kind: 'lambda';
  readonly isAsync: boolean;
  readonly isStatic: boolean;
  readonly returnType: TypeSyntax | null;
  /** Null for `delegate { }`, which fits any parameter list. */
  readonly parameters: readonly Parameter[] | null;
  /** Where `=>` or `delegate` stands, which is where the compiler reports a lambda's errors. */
  readonly arrow: Span;
  readonly body: Block | Expression;
}

export interface ThrowExpression extends Span {
  readonly kind: 'throwExpression';
  readonly operand: Expression;
}

/** `ref x`, anywhere but as an argument. */
export interface RefExpression extends Span {
  readonly kind: 'ref';
  readonly operand: Expression;
}

export interface TypeOperator extends Span {
  readonly kind: 'typeof' | 'sizeof';
  readonly type: TypeSyntax;
}

export interface DefaultExpression extends Span {
  readonly kind: 'default';
  readonly type: TypeSyntax | null;
}

export interface CheckedExpression extends Span {
  readonly kind: 'checkedExpression';
  readonly isChecked: boolean;
  readonly operand: Expression;
}

/** `out var x`, `var (a, b)`, or `int a` inside a tuple that is assigned to. */
export interface DeclarationExpression extends Span {
  readonly kind: 'declaration';
  readonly type: TypeSyntax;
  readonly designation: Designation;
}

export type Expression =
  | ErrorNode
  | Literal
  | InterpolatedString
  | SimpleName
  | PredefinedType
  | ThisExpression
  | BaseExpression
  | Parenthesized
  | TupleExpression
  | MemberAccess
  | ConditionalAccess
  | ConditionalReceiver
  | Invocation
  | ElementAccess
  | PrefixExpression
  | PostfixExpression
  | AwaitExpression
  | BinaryExpression
  | Assignment
  | Conditional
  | RangeExpression
  | Cast
  | AsExpression
  | IsExpression
  | SwitchExpression
  | Lambda
  | ThrowExpression
  | RefExpression
  | TypeOperator
  | DefaultExpression
  | CheckedExpression
  | DeclarationExpression
  | Creation
  | Query;
