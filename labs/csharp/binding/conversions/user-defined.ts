import { baseChain, parameterTypesOf, returnTypeOf } from '../../symbols/hierarchy';
import type { MethodRef } from '../../symbols/symbols';
import {
  admitsNull,
  isInterface,
  isValueType,
  type NamedType,
  nullableUnderlying,
  numericKeywordOf,
  sameType,
  type Type,
  withoutNullable,
} from '../../symbols/types';
import { type Conversion, hasStandardConversion } from './classify';

/** The operators of one name that the given types declare or inherit. The numeric types' are built in. */
export function operatorsOf(types: readonly (Type | null)[], name: string): MethodRef[] {
  const operators: MethodRef[] = [];
  const owners = (type: Type): NamedType[] => {
    if (type.kind === 'typeParameter') return type.constraints.types.flatMap(owners);
    return type.kind === 'named' && !numericKeywordOf(type) && !isInterface(type) ? baseChain(type) : [];
  };
  for (const owner of types.flatMap((type) => (type ? owners(withoutNullable(type)) : []))) {
    for (const symbol of owner.definition.membersNamed(name)) {
      const isKnown = operators.some((each) => each.symbol === symbol && sameType(each.owner, owner));
      if (symbol.kind === 'method' && !isKnown) operators.push({ symbol, owner, typeArguments: [] });
    }
  }
  return operators;
}

interface Candidate {
  readonly operator: MethodRef;
  readonly source: Type;
  readonly target: Type;
  readonly isLifted: boolean;
}

/**
 * The most specific conversion operator. `accepts` says whether the value converts to an operator's
 * parameter by a standard conversion, which for a constant or null is more than its type can tell.
 */
export function userDefinedConversion(
  from: Type | null,
  to: Type,
  isExplicit: boolean,
  accepts: (parameter: Type) => boolean,
): Conversion | null {
  if (isInterface(to) || (from && isInterface(from))) return null;
  const operators = operatorsOf([from, to], 'implicit operator');
  if (isExplicit) operators.push(...operatorsOf([from, to], 'explicit operator'));
  const related = (a: Type, b: Type): boolean =>
    hasStandardConversion(a, b) || (isExplicit && hasStandardConversion(b, a));
  const underlying = from && nullableUnderlying(from);
  const candidates = operators.flatMap((operator): Candidate[] => {
    const [source] = parameterTypesOf(operator);
    const target = returnTypeOf(operator);
    if (!source || !related(target, to)) return [];
    const isLifted = underlying !== null && isValueType(source) && !admitsNull(source) && admitsNull(to);
    const applies = isLifted
      ? related(underlying, source)
      : accepts(source) || (from !== null && related(from, source));
    return applies ? [{ operator, source, target, isLifted }] : [];
  });
  const bySource = narrow(
    candidates,
    ({ source }) => source,
    from && withoutNullable(from),
    hasStandardConversion,
  );
  const [best, rival] = narrow(
    bySource,
    ({ target }) => target,
    withoutNullable(to),
    (a, b) => hasStandardConversion(b, a),
  );
  return best && !rival ? { kind: 'userDefined', operator: best.operator, isLifted: best.isLifted } : null;
}

function narrow(
  candidates: readonly Candidate[],
  typeOf: (candidate: Candidate) => Type,
  exact: Type | null,
  beats: (a: Type, b: Type) => boolean,
): Candidate[] {
  const matching = candidates.filter((each) => exact && sameType(typeOf(each), exact));
  return matching.length > 0
    ? matching
    : candidates.filter((each) => candidates.every((other) => beats(typeOf(each), typeOf(other))));
}
