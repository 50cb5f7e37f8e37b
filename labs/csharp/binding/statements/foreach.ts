import { displayType } from '../../symbols/display';
import type { LabelSymbol } from '../../symbols/symbols';
import { isLibraryType, keywordOf } from '../../symbols/types';
import type { ForEachStatement, Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import type { BoundStatement } from '../bound-statements';
import { callMethod, tryCall } from '../calls/invocation';
import { cast, convert } from '../conversions/convert';
import { spanElementOf } from '../conversions/convertible';
import { keywordType, libraryType } from '../declarations/library';
import { awaitValue, checkAwaitAllowed } from '../expressions/await';
import { bindDestination, deconstructInto } from '../expressions/deconstruction';
import { elementAt } from '../expressions/elements';
import { bindValue } from '../expressions/expressions';
import { memberOf } from '../expressions/member-access';
import { binaryOperation } from '../expressions/operators';
import { blockOf, nestedScope } from '../locals';
import { supertypesOf } from '../lookup';
import { assign, block, conversion, errorNode, evaluate, intConstant, read, store, unwrap } from '../nodes';
import { isErroneous } from '../operands';
import { report, type Scope, tentative } from '../scope';
import { disposalOf } from './disposal';
import { bindLoopBody, loopLabel } from './statements';
import { whileHolding } from './stack-values';

type LoopBody = (current: BoundExpression, label: LabelSymbol) => BoundStatement;

export function bindForEach(outer: Scope, syntax: ForEachStatement): BoundStatement {
  const scope = nestedScope(outer);
  if (syntax.isAwait) checkAwaitAllowed(scope, syntax);
  const collection = unwrap(bindValue(scope, syntax.collection));
  const loop = iterate(scope, collection, syntax.isAwait, syntax, (current, label) => {
    // Each iteration has its own variable.
    const inner = nestedScope(scope);
    return blockOf(
      inner,
      [evaluate(bindVariable(inner, syntax, current)), bindLoopBody(inner, label, syntax.body)],
      syntax.body,
    );
  });
  return blockOf(scope, [loop], syntax);
}

function bindVariable(
  scope: Scope,
  { variable }: ForEachStatement,
  current: BoundExpression,
): BoundExpression {
  const destination = bindDestination(scope, variable, 'foreach', []);
  if (destination.kind === 'target')
    return assign(destination.target, cast(scope, current, destination.target.type));
  if (destination.kind === 'group' || !destination.local) return deconstructInto(scope, destination, current);
  destination.local.type = current.type;
  return assign(read(destination.local, variable), current);
}

/** A loop that runs `body` on each element of a collection. */
export function iterate(
  scope: Scope,
  collection: BoundExpression,
  isAsync: boolean,
  span: Span,
  body: LoopBody,
): BoundStatement {
  const { type } = collection;
  const isIndexed =
    (type.kind === 'array' && type.rank === 1) ||
    keywordOf(type) === 'string' ||
    spanElementOf(type) !== null;
  if (isIndexed && !isAsync) return iterateByIndex(scope, collection, span, body);
  const at = collection.span;
  const effects: BoundExpression[] = [];
  const enumerator = store(
    scope,
    isErroneous(collection)
      ? errorNode(at, [collection])
      : (enumeratorOf(scope, collection, isAsync) ?? reportNotEnumerable(scope, collection, isAsync)),
    effects,
  );
  const advance = callMethod(scope, enumerator, isAsync ? 'MoveNextAsync' : 'MoveNext', [], at);
  const condition = convert(scope, isAsync ? awaitValue(scope, advance, at) : advance, keywordType('bool'));
  const current = memberOf(scope, enumerator, 'Current', at);
  const label = loopLabel();
  const element = type.kind === 'array' ? cast(scope, current, type.element) : current;
  const loop: BoundStatement = {
    kind: 'loop',
    span,
    locals: [],
    testsFirst: true,
    condition,
    body: body(element, label),
    steps: [],
    label,
  };
  const disposal = isErroneous(enumerator)
    ? null
    : (disposalOf(scope, enumerator, isAsync) ?? (isAsync ? null : disposalIfDisposable(scope, enumerator)));
  return block(
    [
      ...effects.map((each) => evaluate(each)),
      disposal ? { kind: 'try', span, body: loop, catches: [], finally: disposal } : loop,
    ],
    span,
  );
}

function iterateByIndex(
  scope: Scope,
  collection: BoundExpression,
  span: Span,
  body: LoopBody,
): BoundStatement {
  const at = collection.span;
  const effects: BoundExpression[] = [];
  const list = store(scope, collection, effects);
  const length = store(scope, memberOf(scope, list, 'Length', at), effects);
  const index = store(scope, intConstant(0, at), effects);
  const condition = binaryOperation(scope, '<', index, length, at);
  const steps = [assign(index, binaryOperation(scope, '+', index, intConstant(1, at), at))];
  const label = loopLabel();
  const loop: BoundStatement = {
    kind: 'loop',
    span,
    locals: [],
    testsFirst: true,
    condition,
    body: whileHolding(scope, list, () => body(elementAt(scope, list, index, at), label)),
    steps,
    label,
  };
  return block([...effects.map((each) => evaluate(each)), loop], span);
}

/** By the type's own method, then through its interface, then by an extension method. */
function enumeratorOf(scope: Scope, collection: BoundExpression, isAsync: boolean): BoundExpression | null {
  const name = isAsync ? 'GetAsyncEnumerator' : 'GetEnumerator';
  const own = tryCall(scope, collection, name, [], 'instance');
  if (own) return own;
  const interfaces = isAsync
    ? ['System.Collections.Generic.IAsyncEnumerable`1']
    : ['System.Collections.Generic.IEnumerable`1', 'System.Collections.IEnumerable'];
  const [enumerable] = interfaces.flatMap((each) =>
    supertypesOf(collection.type).filter((type) => isLibraryType(type, each)),
  );
  return enumerable
    ? tryCall(scope, convert(scope, collection, enumerable), name, [], 'instance')
    : tryCall(scope, collection, name, [], 'extensions');
}

/** An enumerator that is not known to be disposable may still turn out to be. */
function disposalIfDisposable(scope: Scope, enumerator: BoundExpression): BoundStatement | null {
  const { type, span } = enumerator;
  if (type.kind !== 'named' || type.definition.isSealed) return null;
  const effects: BoundExpression[] = [];
  const disposal = disposalOf(
    scope,
    store(scope, conversion('tryCast', enumerator, libraryType('System.IDisposable')), effects),
    false,
  );
  return disposal && block([...effects.map((each) => evaluate(each)), disposal], span);
}

function reportNotEnumerable(scope: Scope, collection: BoundExpression, isAsync: boolean): BoundExpression {
  const shown = displayType(collection.type);
  const hasOther = enumeratorOf(tentative(scope), collection, !isAsync) !== null;
  const [wanted, other] = isAsync ? ['await foreach', 'foreach'] : ['foreach', 'await foreach'];
  const code = isAsync ? (hasOther ? 'CS8415' : 'CS8411') : hasOther ? 'CS8414' : 'CS1579';
  const hint = hasOther ? `. Did you mean '${other}' rather than '${wanted}'?` : '';
  const method = isAsync ? 'GetAsyncEnumerator' : 'GetEnumerator';
  return report(
    scope,
    collection.span,
    code,
    `${wanted} statement cannot operate on variables of type '${shown}' because '${shown}' does not contain a public instance or extension definition for '${method}'${hint}`,
  );
}
