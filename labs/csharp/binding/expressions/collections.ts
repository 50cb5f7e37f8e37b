import { displayType } from '../../symbols/display';
import {
  arrayOf,
  ERROR,
  isInterface,
  isLibraryType,
  keywordOf,
  type Type,
  withoutNullable,
} from '../../symbols/types';
import type { CollectionExpression, Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { callMethod, callStaticMethod } from '../calls/invocation';
import { isReferenceConvertible } from '../conversions/classify';
import { abandon, cast, convert } from '../conversions/convert';
import { isConvertible, isImplicitlyConvertible, spanElementOf } from '../conversions/convertible';
import { findLibraryType, keywordType, libraryType } from '../declarations/library';
import { makeMethod, makeParameter, memberTraits } from '../declarations/signatures';
import { beginFunction, finishFunction } from '../functions';
import { supertypesOf } from '../lookup';
import { evaluate, read, sequence, store } from '../nodes';
import type { CollectionItem, CollectionLiteral, Operand } from '../operands';
import { report, type Scope } from '../scope';
import { iterate } from '../statements/foreach';
import { newArray } from './arrays';
import { construct } from './creation';
import { bindOperand, bindValue } from './expressions';

const GENERIC = 'System.Collections.Generic';
const READ_ONLY_INTERFACES = ['IEnumerable', 'IReadOnlyCollection', 'IReadOnlyList'];
const MUTABLE_INTERFACES = ['ICollection', 'IList'];

function isOneOf(type: Type, interfaces: readonly string[]): boolean {
  return interfaces.some((name) => isLibraryType(type, `${GENERIC}.${name}\`1`));
}

/** The T of the IEnumerable<T> that the type implements, or object if it has only the old interface. */
export function enumeratedType(type: Type): Type | null {
  const supertypes = supertypesOf(type);
  const generic = supertypes.find((each) => isOneOf(each, ['IEnumerable']));
  if (generic) return generic.args[0];
  return supertypes.some((each) => isLibraryType(each, 'System.Collections.IEnumerable'))
    ? keywordType('object')
    : null;
}

/** The element type of something that a collection expression or `params` can make; null for anything else. */
export function collectionElementType(type: Type): Type | null {
  if (type.kind === 'array') return type.rank === 1 ? type.element : null;
  if (
    keywordOf(type) === 'string' ||
    (isInterface(type) && !isOneOf(type, [...READ_ONLY_INTERFACES, ...MUTABLE_INTERFACES]))
  )
    return null;
  return spanElementOf(type) ?? enumeratedType(type);
}

export function bindCollection(scope: Scope, syntax: CollectionExpression): Operand {
  const items = syntax.elements.map(({ isSpread, value }): CollectionItem => {
    if (!isSpread) return { isSpread, operand: bindOperand(scope, value) };
    const spread = bindValue(scope, value);
    const operand = spanElementOf(spread.type) ? callMethod(scope, spread, 'ToArray', [], value) : spread;
    const elementType = operand.type.kind === 'error' ? ERROR : enumeratedType(operand.type);
    if (elementType) return { isSpread, operand, elementType };
    const message = `Spread operator '..' cannot operate on variables of type '${displayType(operand.type)}' because it is not enumerable`;
    return { isSpread: false, operand: report(scope, value, 'CS9212', message) };
  });
  return { kind: 'collectionLiteral', type: null, span: syntax, items };
}

export function collectionFits(scope: Scope, { items }: CollectionLiteral, to: Type): boolean {
  const element = collectionElementType(withoutNullable(to));
  return (
    element !== null &&
    items.every((item) =>
      item.isSpread
        ? isImplicitlyConvertible(item.elementType, element)
        : isConvertible(scope, item.operand, element),
    )
  );
}

export function convertCollection(
  scope: Scope,
  { items, span }: CollectionLiteral,
  to: Type,
): BoundExpression {
  return buildCollection(scope, items, to, span);
}

export function buildCollection(
  scope: Scope,
  items: readonly CollectionItem[],
  type: Type,
  span: Span,
): BoundExpression {
  const element = collectionElementType(type);
  if (!element) {
    if (type.kind !== 'error')
      report(
        scope,
        span,
        'CS9174',
        `Cannot initialize type '${displayType(type)}' with a collection expression because the type is not constructible.`,
      );
    return abandon(
      scope,
      items.map(({ operand }) => operand),
      span,
    );
  }
  const list = (): BoundExpression =>
    fill(scope, libraryType(`${GENERIC}.List\`1`, element), items, element, span);
  const array = (): BoundExpression =>
    items.some(({ isSpread }) => isSpread)
      ? callMethod(scope, list(), 'ToArray', [], span)
      : newArray(
          scope,
          arrayOf(element),
          items.map(({ operand }) => operand),
          span,
        );
  if (type.kind === 'array' || spanElementOf(type) || isOneOf(type, READ_ONLY_INTERFACES))
    return convert(scope, array(), type);
  if (isOneOf(type, MUTABLE_INTERFACES)) return convert(scope, list(), type);
  const builder =
    type.kind === 'named' &&
    type.definition.namespace === 'System.Collections.Immutable' &&
    findLibraryType(`${type.definition.namespace}.${type.definition.name}`);
  return builder
    ? callStaticMethod(scope, builder, 'CreateRange', [array()], span)
    : fill(scope, type, items, element, span);
}

function fill(
  scope: Scope,
  type: Type,
  items: readonly CollectionItem[],
  element: Type,
  span: Span,
): BoundExpression {
  const effects: BoundExpression[] = [];
  const collection = store(scope, construct(scope, type, [], span), effects);
  for (const item of items) {
    const { operand } = item;
    if (!item.isSpread)
      effects.push(callMethod(scope, collection, 'Add', [convert(scope, operand, element)], operand.span));
    else if (
      isLibraryType(type, `${GENERIC}.List\`1`) &&
      isReferenceConvertible(item.operand.type, libraryType(`${GENERIC}.IEnumerable\`1`, element))
    ) {
      effects.push(callMethod(scope, collection, 'AddRange', [operand], operand.span));
    } else effects.push(addEach(scope, collection, item.operand, item.elementType));
  }
  return sequence(effects, collection, span);
}

/** A loop cannot stand in an expression, so this one is a function that is called on the spot. */
function addEach(
  scope: Scope,
  collection: BoundExpression,
  source: BoundExpression,
  elementType: Type,
): BoundExpression {
  const { span } = source;
  const parameters = [makeParameter('collection', collection.type), makeParameter('source', source.type)];
  const traits = memberTraits(scope.type ?? keywordType('object').definition, 'lambda', {
    isHidden: true,
    isStatic: true,
  });
  const draft = beginFunction(scope, makeMethod(traits, { methodKind: 'lambda', parameters }), span);
  const [into, from] = parameters.map((parameter) => read(parameter, span));
  draft.statements.push(
    iterate(draft.scope, from, false, span, (current) =>
      evaluate(callMethod(draft.scope, into, 'Add', [cast(draft.scope, current, elementType)], span)),
    ),
  );
  const type = libraryType('System.Action`2', collection.type, source.type);
  return callMethod(
    scope,
    { kind: 'lambda', type, span, function: finishFunction(draft) },
    'Invoke',
    [collection, source],
    span,
  );
}
