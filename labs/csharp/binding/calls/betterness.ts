import { invokeMethodOf, returnTypeOf } from '../../symbols/hierarchy';
import {
  argumentOf,
  componentsOf,
  keywordOf,
  sameShape,
  sameType,
  sameTypes,
  type Type,
  type TypeKeyword,
  withoutNullable,
} from '../../symbols/types';
import { isImplicitlyConvertible, isSpanConversion, spanElementOf } from '../conversions/convertible';
import { collectionElementType } from '../expressions/collections';
import type { CollectionLiteral, Operand, UnboundLambda } from '../operands';
import type { CallArgument } from './arguments';
import { lambdaResults } from './lambdas';
import { type Match, parametersOf } from './overloads';
import { taskResultOf } from '../task-likes';

/** Positive when the first of two things is better, negative when the second is, and zero when neither. */
type Preference = number;

function prefer(first: boolean, second: boolean): Preference {
  return Number(first) - Number(second);
}

/** The preference that some share and none opposes. */
export function consensus(preferences: readonly Preference[]): Preference {
  return prefer(
    preferences.some((each) => each > 0),
    preferences.some((each) => each < 0),
  );
}

export function isBetterMatch(args: readonly CallArgument[], a: Match, b: Match): boolean {
  const conversions = args.map(({ operand }, index) =>
    operand.kind === 'outVariable' ? 0 : compareConversions(operand, a.targets[index], b.targets[index]),
  );
  if (conversions.some((each) => each !== 0)) return consensus(conversions) > 0;
  const usesDefaults = ({ method, positions, isExpanded }: Match): boolean =>
    parametersOf(method.symbol).some(
      ({ isParams }, position) => !positions.includes(position) && !(isExpanded && isParams),
    );
  const byForm = prefer(!a.isExpanded, !b.isExpanded);
  const byDefaults = prefer(!usesDefaults(a), !usesDefaults(b));
  const byCount =
    a.parameterTypes.length === b.parameterTypes.length && !a.isExpanded && !b.isExpanded
      ? 0
      : byDefaults && (byForm || byDefaults);
  if (byCount || !sameTypes(a.targets, b.targets)) return byCount > 0;
  const declared = ({ method, positions }: Match, index: number): Type =>
    parametersOf(method.symbol)[positions[index]].type;
  const passesByValue = ({ method }: Match): boolean =>
    parametersOf(method.symbol).every(({ refKind }) => refKind !== 'in');
  const preference =
    prefer(a.method.typeArguments.length === 0, b.method.typeArguments.length === 0) ||
    byForm ||
    (a.isExpanded ? a.parameterTypes.length - b.parameterTypes.length : 0) ||
    consensus(args.map((_, index) => compareSpecificity(declared(a, index), declared(b, index)))) ||
    prefer(passesByValue(a), passesByValue(b)) ||
    (a.isExpanded
      ? compareCollections(
          a.parameterTypes[a.parameterTypes.length - 1],
          b.parameterTypes[b.parameterTypes.length - 1],
        )
      : 0);
  return preference > 0;
}

function compareSpecificity(a: Type, b: Type): Preference {
  if (a.kind === 'typeParameter' || b.kind === 'typeParameter')
    return prefer(a.kind !== 'typeParameter', b.kind !== 'typeParameter');
  return sameShape(a, b)
    ? consensus(componentsOf(a).map((part, index) => compareSpecificity(part, componentsOf(b)[index])))
    : 0;
}

/** Which of two types the operand converts to better. */
export function compareConversions(operand: Operand, a: Type, b: Type): Preference {
  if (sameType(a, b)) return 0;
  if (operand.kind === 'collectionLiteral') return compareCollectionTargets(operand, a, b);
  if (operand.kind === 'unboundLambda' || operand.kind === 'methodGroup') {
    const byDelegate = prefer(invokeMethodOf(a) !== null, invokeMethodOf(b) !== null);
    if (byDelegate) return byDelegate;
  }
  const { type } = operand;
  return (
    prefer(matchesExactly(operand, a), matchesExactly(operand, b)) ||
    (type ? prefer(isSpanConversion(type, a), isSpanConversion(type, b)) : 0) ||
    compareTargets(a, b)
  );
}

function matchesExactly(operand: Operand, type: Type): boolean {
  if (operand.kind === 'unboundLambda') return lambdaMatchesExactly(operand, type);
  if (operand.kind === 'tupleLiteral' && type.kind === 'tuple') {
    return (
      operand.elements.length === type.elements.length &&
      operand.elements.every((each, index) => matchesExactly(each, type.elements[index]))
    );
  }
  return operand.type !== null && sameType(operand.type, type);
}

function lambdaMatchesExactly(lambda: UnboundLambda, type: Type): boolean {
  const invoke = invokeMethodOf(type);
  if (!invoke) return false;
  const returned = returnTypeOf(invoke);
  if (lambda.returnType) return sameType(lambda.returnType, returned);
  const wanted = lambda.syntax.isAsync ? taskResultOf(returned) : returned;
  if (!wanted || wanted.kind === 'void') return false;
  const results = lambdaResults(lambda, invoke);
  return results.length > 0 && results.every((result) => matchesExactly(result, wanted));
}

const SIGNED: readonly (TypeKeyword | null)[] = ['sbyte', 'short', 'int', 'long'];
const UNSIGNED: readonly (TypeKeyword | null)[] = ['byte', 'ushort', 'uint', 'ulong'];

function compareTargets(a: Type, b: Type): Preference {
  if (sameType(a, b)) return 0;
  const [spanA, spanB] = [spanElementOf(a), spanElementOf(b)];
  if (spanA && spanB && sameType(spanA, spanB)) return compareCollections(a, b);
  const byConversion = prefer(isImplicitlyConvertible(a, b), isImplicitlyConvertible(b, a));
  if (byConversion) return byConversion;
  const [resultA, resultB] = [taskResultOf(a), taskResultOf(b)];
  if (resultA && resultB && resultA.kind !== 'void' && resultB.kind !== 'void')
    return compareTargets(resultA, resultB);
  const [invokeA, invokeB] = [invokeMethodOf(a), invokeMethodOf(b)];
  if (invokeA && invokeB) {
    // This is why Task.Run takes an async lambda as a Func<Task> and not as an Action.
    const [returnA, returnB] = [returnTypeOf(invokeA), returnTypeOf(invokeB)];
    return prefer(returnA.kind !== 'void', returnB.kind !== 'void') || compareTargets(returnA, returnB);
  }
  const [keywordA, keywordB] = [keywordOf(withoutNullable(a)), keywordOf(withoutNullable(b))];
  return prefer(
    SIGNED.includes(keywordA) && UNSIGNED.includes(keywordB),
    SIGNED.includes(keywordB) && UNSIGNED.includes(keywordA),
  );
}

function compareCollectionTargets({ items }: CollectionLiteral, a: Type, b: Type): Preference {
  const byConversion =
    spanElementOf(a) || spanElementOf(b)
      ? 0
      : prefer(isImplicitlyConvertible(a, b), isImplicitlyConvertible(b, a));
  const [elementA, elementB] = [collectionElementType(a), collectionElementType(b)];
  if (byConversion || !elementA || !elementB) return byConversion;
  if (sameType(elementA, elementB)) return compareCollections(a, b);
  return consensus(
    items.map((item) =>
      compareConversions(
        item.isSpread ? { kind: 'default', type: item.elementType, span: item.operand.span } : item.operand,
        elementA,
        elementB,
      ),
    ),
  );
}

/** Between collections of the same elements: a read-only span, then a span, then the more specific type. */
function compareCollections(a: Type, b: Type): Preference {
  const rank = (type: Type): number =>
    Number(spanElementOf(type) !== null) + Number(argumentOf(type, 'System.ReadOnlySpan`1') !== null);
  return rank(a) - rank(b) || prefer(isImplicitlyConvertible(a, b), isImplicitlyConvertible(b, a));
}
