import type {
  ConstantValue,
  LabelSymbol,
  LocalSymbol,
  MethodSymbol,
  ParameterSymbol,
  VariableSymbol,
} from '../symbols/symbols';
import { isRefStruct, type Type } from '../symbols/types';
import type { Identifier, Span } from '../syntax/tree';
import type { BoundExpression } from './bound-expressions';
import type { BoundBlock, BoundFunction, BoundStatement } from './bound-statements';
import { constant, errorNode, read } from './nodes';
import { type FunctionState, report, type Scope } from './scope';

export type LocalEntry = VariableSymbol | MethodSymbol;

/** The names that one block, statement or parameter list declares. */
export interface LocalSpace {
  readonly parent: LocalSpace | null;
  readonly function: FunctionState | null;
  readonly entries: Map<string, LocalEntry>;
  readonly labels: Map<string, LabelSymbol>;
  /** Names taken by nested spaces, with which a variable declared later in an expression would clash. */
  readonly nestedNames: Map<string, Span>;
  readonly variables: LocalSymbol[];
  readonly functions: BoundFunction[];
}

export type LocalScope = Scope & { readonly locals: LocalSpace };

/** The type of a `var` until its initialiser has been bound. */
export const NOT_YET_INFERRED: Type = { kind: 'error', name: 'var' };

const constantValues = new WeakMap<LocalSymbol, ConstantValue>();

/** With `variables`, the new names are kept in another space's block, as those of a switch arm are. */
export function nestedScope(scope: Scope, variables: LocalSymbol[] = []): LocalScope {
  const locals: LocalSpace = {
    parent: scope.locals,
    function: scope.function,
    entries: new Map(),
    labels: new Map(),
    nestedNames: new Map(),
    variables,
    functions: [],
  };
  return { ...scope, locals };
}

export function blockOf(
  { locals }: LocalScope,
  statements: readonly BoundStatement[],
  span: Span,
): BoundBlock {
  return { kind: 'block', span, locals: locals.variables, functions: locals.functions, statements };
}

export function declareName(scope: Scope, name: Identifier, entry: LocalEntry): void {
  const space = scope.locals;
  if (!space || name.text === '') return;
  if (space.entries.has(name.text)) {
    if (entry.kind === 'parameter')
      report(scope, name, 'CS0100', `The parameter name '${name.text}' is a duplicate`);
    else
      report(
        scope,
        name,
        'CS0128',
        `A local variable or function named '${name.text}' is already defined in this scope`,
      );
    return;
  }
  space.entries.set(name.text, entry);
  let clash = space.nestedNames.get(name.text);
  // A lambda or local function may reuse the names around it.
  for (let outer = space.parent; outer && outer.function === space.function; outer = outer.parent) {
    if (outer.entries.has(name.text)) clash = name;
    outer.nestedNames.set(name.text, name);
  }
  if (!clash) return;
  report(
    scope,
    clash,
    'CS0136',
    `A local or parameter named '${name.text}' cannot be declared in this scope because that name is used in an enclosing local scope to define a local or parameter`,
  );
}

export function declareLocal(
  scope: Scope,
  name: Identifier,
  type: Type,
  role: LocalSymbol['role'] = 'variable',
): LocalSymbol {
  const local: LocalSymbol = { kind: 'local', name: name.text, type, role, span: name, isCaptured: false };
  declareName(scope, name, local);
  if (role !== 'constant') scope.locals?.variables.push(local);
  return local;
}

export function declareParameter(scope: Scope, parameter: ParameterSymbol): void {
  const { start, end } = parameter.span ?? { start: 0, end: 0 };
  declareName(scope, { text: parameter.name, start, end }, parameter);
}

export function setConstantValue(local: LocalSymbol, value: ConstantValue): void {
  constantValues.set(local, value);
}

export function findLocal(scope: Scope, name: string): { entry: LocalEntry; space: LocalSpace } | null {
  for (let space = scope.locals; space; space = space.parent) {
    const entry = space.entries.get(name);
    if (entry) return { entry, space };
  }
  return null;
}

export function useVariable(
  scope: Scope,
  variable: VariableSymbol,
  space: LocalSpace,
  span: Span,
): BoundExpression {
  if (scope.isNaming) return read(variable, span);
  if (variable.kind === 'local') {
    if (span.start < variable.span.start || variable.type === NOT_YET_INFERRED) {
      return report(
        scope,
        span,
        'CS0841',
        `Cannot use local variable '${variable.name}' before it is declared`,
      );
    }
    if (variable.role === 'constant') {
      const value = constantValues.get(variable);
      return value === undefined ? errorNode(span) : constant(value, variable.type, span);
    }
  }
  if (space.function !== scope.function) capture(scope, variable, space, span);
  return read(variable, span);
}

function capture(scope: Scope, variable: VariableSymbol, space: LocalSpace, span: Span): void {
  variable.isCaptured = true;
  if (variable.kind === 'parameter' && variable.refKind !== 'value') {
    report(
      scope,
      span,
      'CS1628',
      `Cannot use ref, out, or in parameter '${variable.name}' inside an anonymous method, lambda expression, query expression, or local function`,
    );
  }
  if (isRefStruct(variable.type)) {
    report(
      scope,
      span,
      variable.kind === 'local' ? 'CS8175' : 'CS9108',
      `Cannot use '${variable.name}', which has a ref-like type, inside an anonymous method, lambda expression, query expression, or local function`,
    );
  }
  for (let inner = scope.function; inner && inner !== space.function; inner = inner.parent) {
    if (!inner.forbidsCapture) continue;
    const [code, what] = inner.symbol.methodKind === 'lambda' ? ['CS8820', 'anonymous'] : ['CS8421', 'local'];
    report(scope, span, code, `A static ${what} function cannot contain a reference to '${variable.name}'.`);
  }
}
