import type {
  Expression,
  Identifier,
  Query,
  QueryBody,
  QueryClause,
  Span,
  Statement,
  TypeSyntax,
} from '../../syntax/tree';

/** The query so far: its method calls, and the range variables that each element carries. */
interface Pipeline {
  readonly source: Expression;
  readonly variables: readonly Identifier[];
}

/** Holds several range variables at once. No source can spell its name. */
const CARRIER = '<variables>';

/** Rewrites a query as the method calls that the language defines it to be. */
export function translateQuery({ from, body }: Query): Expression {
  return translateBody({ source: typed(from.source, from.type), variables: [from.name] }, body);
}

function translateBody(start: Pipeline, { clauses, result, continuation }: QueryBody): Expression {
  const { source, variables } = clauses.reduce(translateClause, start);
  const over = (value: Expression): Expression => lambda(variables, [], value);
  const translated =
    result.kind === 'selectClause'
      ? invoke(source, 'Select', [over(result.value)], result)
      : invoke(source, 'GroupBy', [over(result.key), over(result.value)], result);
  return continuation
    ? translateBody({ source: translated, variables: [continuation.name] }, continuation.body)
    : translated;
}

function translateClause({ source, variables }: Pipeline, clause: QueryClause): Pipeline {
  const over = (value: Expression): Expression => lambda(variables, [], value);
  const extended = (
    method: string,
    args: readonly Expression[],
    name: Identifier,
    value?: Expression,
  ): Pipeline => {
    const members = [...variables, name].map((each) => ({
      ...spanOf(clause),
      name: each,
      value: (each === name && value) || reference(each.text, clause),
    }));
    const selector = lambda(variables, value ? [] : [name], {
      ...spanOf(clause),
      kind: 'anonymousObjectCreation',
      members,
    });
    return { source: invoke(source, method, [...args, selector], clause), variables: [...variables, name] };
  };
  switch (clause.kind) {
    case 'whereClause':
      return { source: invoke(source, 'Where', [over(clause.condition)], clause), variables };
    case 'orderByClause': {
      const ordered = clause.orderings.reduce(
        (sorted, { key, descending }, index) =>
          invoke(
            sorted,
            `${index === 0 ? 'OrderBy' : 'ThenBy'}${descending ? 'Descending' : ''}`,
            [over(key)],
            clause,
          ),
        source,
      );
      return { source: ordered, variables };
    }
    case 'letClause':
      return extended('Select', [], clause.name, clause.value);
    case 'fromClause':
      return extended('SelectMany', [over(typed(clause.source, clause.type))], clause.name);
    case 'joinClause': {
      const args = [
        typed(clause.source, clause.type),
        over(clause.outerKey),
        lambda([clause.name], [], clause.innerKey),
      ];
      return extended(clause.into ? 'GroupJoin' : 'Join', args, clause.into ?? clause.name);
    }
  }
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}

function reference(
  text: string,
  span: Span,
  typeArguments: readonly TypeSyntax[] = [],
): Extract<Expression, { kind: 'name' }> {
  return { ...spanOf(span), kind: 'name', text, typeArguments, alias: null };
}

function invoke(
  receiver: Expression,
  method: string,
  args: readonly Expression[],
  span: Span,
  typeArguments: readonly TypeSyntax[] = [],
): Expression {
  const callee: Expression = {
    ...spanOf(span),
    kind: 'memberAccess',
    receiver,
    name: reference(method, span, typeArguments),
  };
  return {
    ...spanOf(span),
    kind: 'invocation',
    callee,
    arguments: args.map((value) => ({ ...spanOf(value), name: null, refKind: 'none', value })),
  };
}

function typed(source: Expression, type: TypeSyntax | null): Expression {
  return type ? invoke(source, 'Cast', [], source, [type]) : source;
}

/** A lambda over the range variables. When there are several, its body begins by unpacking their carrier. */
function lambda(
  variables: readonly Identifier[],
  others: readonly Identifier[],
  value: Expression,
): Expression {
  const span = spanOf(value);
  const isCarried = variables.length > 1;
  const unpack = (name: Identifier): Statement => {
    const at = { start: name.start, end: name.start };
    const initializer: Expression = {
      ...at,
      kind: 'memberAccess',
      receiver: reference(CARRIER, at),
      name: reference(name.text, at),
    };
    const declarators = [{ ...at, name: { ...at, text: name.text }, initializer }];
    return {
      ...at,
      kind: 'localDeclaration',
      modifier: 'none',
      declaration: { ...at, kind: 'variableDeclaration', type: reference('var', at), declarators },
    };
  };
  const parameters = [isCarried ? { ...span, text: CARRIER } : variables[0], ...others].map((name) => ({
    ...spanOf(name),
    attributes: [],
    refKind: 'none' as const,
    isParams: false,
    isThis: false,
    type: null,
    name,
    defaultValue: null,
  }));
  const statements: Statement[] = [...variables.map(unpack), { ...span, kind: 'return', value }];
  const body = isCarried ? { ...span, kind: 'block' as const, statements } : value;
  return {
    ...span,
    kind: 'lambda',
    isAsync: false,
    isStatic: false,
    returnType: null,
    parameters,
    arrow: span,
    body,
  };
}
