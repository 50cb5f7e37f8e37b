import { displaySymbol } from '../symbols/display';
import type { MethodSymbol } from '../symbols/symbols';
import type { BoundFunction, BoundStatement } from './bound-statements';
import { bindArguments } from './calls/arguments';
import type { DeclaredType, FieldInitializer, MethodDefinition } from './declarations/declared-type';
import { bindInitialValue } from './expressions/arrays';
import { isImplicitStructConstructor, runConstructor } from './expressions/creation';
import { addBody, beginFunction, finishFunction, type FunctionDraft } from './functions';
import { blockOf, nestedScope } from './locals';
import { assign, call, evaluate, ownField, read, thisOf, block } from './nodes';
import { report, type Scope, refuse } from './scope';
import { libraryType } from './declarations/library';
import { type BoundExpression } from './bound-expressions';
import { mentions } from './declarations/attributes';
import { isCopyConstructor } from './declarations/record-copies';

/** Binds every body that a type defines. */
export function bindBodies(type: DeclaredType): BoundFunction[] {
  // The primary constructor goes last, when it is known which of its parameters the others use.
  const isPrimary = ({ symbol }: MethodDefinition): number => Number(symbol === type.primaryConstructor);
  const chained = new Map<MethodSymbol, MethodSymbol>();
  const functions = type.definitions
    .toSorted((a, b) => isPrimary(a) - isPrimary(b))
    .filter(({ body }) => body !== null)
    .map((definition) => bindBody(type, definition, chained));
  for (const definition of type.definitions) checkConstructorCycle(definition, chained);
  return functions;
}

function bindBody(
  type: DeclaredType,
  definition: MethodDefinition,
  chained: Map<MethodSymbol, MethodSymbol>,
): BoundFunction {
  const { symbol, span, body } = definition;
  const draft = beginFunction(
    { ...definition.scope, member: symbol, thisAccess: symbol.isStatic ? 'static' : 'instance' },
    symbol,
    span,
  );
  const copiesFields = typeof body === 'function' && isCopyConstructor(symbol);
  if (symbol.methodKind === 'constructor' && !copiesFields) addPrologue(type, draft, definition, chained);
  if (symbol.methodKind === 'staticConstructor') addInitializers(type, draft);
  if (typeof body === 'function') draft.statements.push(...body(draft.scope));
  else if (body) addBody(draft, body);
  const bound = finishFunction(draft);
  // Of the MethodImplOptions, only this one is more than a hint to the JIT.
  return mentions(symbol.attributes, 'MethodImpl', 'Synchronized')
    ? synchronized(type, draft.scope, bound)
    : bound;
}

/** The whole body runs under the lock of the instance, or of the type. */
function synchronized(type: DeclaredType, scope: Scope, bound: BoundFunction): BoundFunction {
  const { symbol, body, span } = bound;
  const at = symbol.location?.span ?? span;
  if (symbol.isAsync)
    report(scope, at, 'CS4015', "'MethodImplOptions.Synchronized' cannot be applied to an async method.");
  else if (bound.elementType) refuse(scope, at, 'MethodImplOptions.Synchronized on an iterator');
  const gate: BoundExpression = symbol.isStatic
    ? { kind: 'typeOf', type: libraryType('System.Type'), span, operandType: type.selfType, isUnbound: false }
    : thisOf(type, span);
  return { ...bound, body: block([{ kind: 'lock', span, gate, body }], span) };
}

/** A constructor runs its own type's initialisers before the base constructor, unless it chains to a sibling. */
function addPrologue(
  type: DeclaredType,
  draft: FunctionDraft,
  { symbol, initializer, scope: outer }: MethodDefinition,
  chained: Map<MethodSymbol, MethodSymbol>,
): void {
  const { statements } = draft;
  const span = initializer ?? symbol.location?.span ?? draft.span;
  const scope: Scope = { ...draft.scope, thisAccess: 'constructorInitializer' };
  const args = bindArguments(scope, initializer?.arguments ?? []);
  const isSibling = initializer?.target === 'this';
  const target = isSibling ? type.selfType : type.baseType;
  const hasNext =
    target !== null &&
    !type.hasUnknownBase &&
    (type.typeKind === 'class' || (isSibling && !isImplicitStructConstructor(target, args)));
  const isCopy = symbol !== type.primaryConstructor && isCopyConstructor(symbol);
  const reportUncopiedBase = (): void =>
    void report(
      outer,
      span,
      'CS8868',
      'A copy constructor in a record must call a copy constructor of the base, or a parameterless object constructor if the record inherits from object.',
    );
  if (isCopy && (isSibling || (!initializer && target?.definition.isRecord))) return reportUncopiedBase();
  if (type.primaryConstructor && symbol !== type.primaryConstructor && !isSibling && !isCopy) {
    report(
      outer,
      span,
      'CS8862',
      "A constructor declared in a type with parameter list must have 'this' constructor initializer.",
    );
  }
  if (symbol === type.primaryConstructor) {
    for (const [parameter, field] of type.capturedParameters)
      statements.push(evaluate(assign(ownField(field, span), read(parameter, span))));
  }
  if (!isCopy && (!isSibling || !hasNext)) addInitializers(type, draft);
  if (!hasNext) return;
  const next = runConstructor(scope, target, args, span, 'chain', (method, values) => {
    chained.set(symbol, method.symbol);
    if (isCopy && target.definition.isRecord && !isCopyConstructor(method.symbol)) reportUncopiedBase();
    return call(thisOf(type, span), method, values, span);
  });
  statements.push(evaluate(next, span));
}

function addInitializers(type: DeclaredType, { scope, state, statements }: FunctionDraft): void {
  const { symbol } = state;
  const locals = symbol === type.primaryConstructor ? scope.locals.parent : null;
  const bind = ({ field, value, scope: declared }: FieldInitializer): BoundStatement => {
    const inner = nestedScope({
      ...declared,
      function: state,
      locals,
      member: field,
      thisAccess: 'fieldInitializer',
    });
    const bound = blockOf(
      inner,
      [evaluate(assign(ownField(field, value), bindInitialValue(inner, value, field.type), value))],
      value,
    );
    return declared.tree && declared.tree !== scope.tree ? { ...bound, tree: declared.tree } : bound;
  };
  for (const initializer of type.initializers)
    if (initializer.field.isStatic === symbol.isStatic) statements.push(bind(initializer));
}

function checkConstructorCycle(
  { symbol, scope, initializer }: MethodDefinition,
  chained: ReadonlyMap<MethodSymbol, MethodSymbol>,
): void {
  const seen = new Set<MethodSymbol>();
  for (let next = chained.get(symbol); next && !seen.has(next); next = chained.get(next)) seen.add(next);
  if (!initializer || !seen.has(symbol)) return;
  report(
    scope,
    initializer,
    seen.size === 1 ? 'CS0516' : 'CS0768',
    `Constructor '${displaySymbol(symbol)}' cannot call itself`,
  );
}
