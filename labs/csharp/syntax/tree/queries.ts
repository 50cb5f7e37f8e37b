import type { Expression } from './expressions';
import type { Identifier, Span, TypeSyntax } from './names';

export interface FromClause extends Span {
  readonly kind: 'fromClause';
  readonly type: TypeSyntax | null;
  readonly name: Identifier;
  readonly source: Expression;
}

export interface LetClause extends Span {
  readonly kind: 'letClause';
  readonly name: Identifier;
  readonly value: Expression;
}

export interface WhereClause extends Span {
  readonly kind: 'whereClause';
  readonly condition: Expression;
}

export interface JoinClause extends Span {
  readonly kind: 'joinClause';
  readonly type: TypeSyntax | null;
  readonly name: Identifier;
  readonly source: Expression;
  readonly outerKey: Expression;
  readonly innerKey: Expression;
  readonly into: Identifier | null;
}

export interface OrderByClause extends Span {
  readonly kind: 'orderByClause';
  readonly orderings: readonly { readonly key: Expression; readonly descending: boolean }[];
}

export interface SelectClause extends Span {
  readonly kind: 'selectClause';
  readonly value: Expression;
}

export interface GroupClause extends Span {
  readonly kind: 'groupClause';
  readonly value: Expression;
  readonly key: Expression;
}

export type QueryClause = FromClause | LetClause | WhereClause | JoinClause | OrderByClause;

export interface QueryBody {
  readonly clauses: readonly QueryClause[];
  readonly result: SelectClause | GroupClause;
  readonly continuation: { readonly name: Identifier; readonly body: QueryBody } | null;
}

export interface Query extends Span {
  readonly kind: 'query';
  readonly from: FromClause;
  readonly body: QueryBody;
}
