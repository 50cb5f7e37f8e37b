import { displaySymbol } from '../../symbols/display';
import { derivesFrom, instantiate, overriddenMethod } from '../../symbols/hierarchy';
import type { MemberRef, MethodRef, MethodSymbol, ParameterSymbol, TypeSymbol } from '../../symbols/symbols';
import { containsError, sameType, type Type } from '../../symbols/types';
import { standardConversion } from '../conversions/classify';
import { isConvertible, isSpanConversion } from '../conversions/convertible';
import { collectionElementType } from '../expressions/collections';
import type { Scope } from '../scope';
import type { CallArgument } from './arguments';
import { isBetterMatch } from './betterness';
import { findViolation, type Violation } from './constraints';
import { inferTypeArguments } from './inference';
import { convertsToFormattable, isInterpolationHandler } from '../conversions/formattable';

export interface Request {
  readonly args: readonly CallArgument[];
  /** Empty when they are to be inferred. */
  readonly typeArguments: readonly Type[];
  /** Whether the first argument is the receiver of an extension method. */
  readonly isExtension?: boolean;
  /** A delegate's method gets no defaults and no packing of `params`, and must pass this test too. */
  readonly asDelegate?: (method: MethodRef) => boolean;
}

/** A candidate that accepts the arguments. */
export interface Match {
  readonly kind: 'match';
  readonly method: MethodRef;
  readonly parameterTypes: readonly Type[];
  /** Whether the trailing arguments are packed into a `params` parameter. */
  readonly isExpanded: boolean;
  /** For each argument, its parameter's index and the type it is converted to. */
  readonly positions: readonly number[];
  readonly targets: readonly Type[];
}

/** Why a candidate does not accept them. */
export type Mismatch = { readonly member: MemberRef<MethodSymbol> } & (
  | { readonly kind: 'arity' | 'tooMany' | 'inference' | 'delegate' }
  | { readonly kind: 'missing'; readonly parameter: ParameterSymbol }
  | { readonly kind: 'unknownName' | 'repeatedName' | 'misplacedName'; readonly index: number }
  | { readonly kind: 'constraint'; readonly violation: Violation }
  | { readonly kind: 'arguments'; readonly match: Match; readonly indices: readonly number[] }
);

export type Resolution =
  | Match
  | { readonly kind: 'ambiguous'; readonly matches: readonly Match[] }
  | { readonly kind: 'inapplicable'; readonly mismatches: readonly Mismatch[] };

/** An indexer is resolved through one of its accessors, but without the setter's value. */
export function parametersOf(method: MethodSymbol): readonly ParameterSymbol[] {
  return method.associated?.kind === 'property' ? method.associated.parameters : method.parameters;
}

export function resolveOverloads(
  scope: Scope,
  candidates: readonly MemberRef<MethodSymbol>[],
  request: Request,
): Resolution {
  const results = candidates.map((member) => matchCandidate(scope, member, request));
  const applicable = results.filter((result) => result.kind === 'match');
  if (applicable.length === 0)
    return { kind: 'inapplicable', mismatches: results.filter((result) => result.kind !== 'match') };
  if (applicable.length === 1) return applicable[0];
  const matches = mostDerived(applicable);
  const beats = (match: Match, other: Match): boolean => isBetterMatch(request.args, match, other);
  const best = matches.find((match) => matches.every((other) => other === match || beats(match, other)));
  if (best) return best;
  const unbeaten = matches.filter(
    (match) => !matches.some((other) => other !== match && beats(other, match)),
  );
  return { kind: 'ambiguous', matches: unbeaten.length > 1 ? unbeaten : matches };
}

/** An applicable method hides those of base types, however good. An override counts as its original does. */
function mostDerived(matches: readonly Match[]): readonly Match[] {
  const originOf = (method: MethodSymbol): TypeSymbol => {
    const overridden = overriddenMethod(method);
    return overridden ? originOf(overridden.symbol) : method.owner;
  };
  const origins = matches.map(({ method }) => originOf(method.symbol));
  return matches.filter(
    (_, index) => !origins.some((other) => other !== origins[index] && derivesFrom(other, origins[index])),
  );
}

function matchCandidate(scope: Scope, member: MemberRef<MethodSymbol>, request: Request): Match | Mismatch {
  const { length } = request.typeArguments;
  if (length > 0 && length !== member.symbol.typeParameters.length) return { kind: 'arity', member };
  const normal = matchForm(scope, member, request, false);
  if (normal.kind === 'match' || request.asDelegate || !parametersOf(member.symbol).at(-1)?.isParams)
    return normal;
  const expanded = matchForm(scope, member, request, true);
  return expanded.kind === 'match' || normal.kind === 'tooMany' || normal.kind === 'missing'
    ? expanded
    : normal;
}

function placeArguments(
  member: MemberRef<MethodSymbol>,
  { args, asDelegate }: Request,
  isExpanded: boolean,
): number[] | Mismatch {
  const parameters = parametersOf(member.symbol);
  const packed = isExpanded ? parameters.length - 1 : Infinity;
  if (!isExpanded && args.length > parameters.length) return { kind: 'tooMany', member };
  const positions: number[] = [];
  for (const [index, { name }] of args.entries()) {
    const position =
      name === null ? Math.min(index, packed) : parameters.findIndex((each) => each.name === name);
    if (position < 0) return { kind: 'unknownName', member, index };
    if (name !== null && positions.includes(position)) return { kind: 'repeatedName', member, index };
    const misplaced = name === null ? positions.findIndex((each, at) => each !== Math.min(at, packed)) : -1;
    if (misplaced >= 0) return { kind: 'misplacedName', member, index: misplaced };
    positions.push(position);
  }
  const parameter = parameters.find(
    (each, position) =>
      !positions.includes(position) && position !== packed && (!each.isOptional || asDelegate),
  );
  return parameter ? { kind: 'missing', member, parameter } : positions;
}

function matchForm(
  scope: Scope,
  member: MemberRef<MethodSymbol>,
  request: Request,
  isExpanded: boolean,
): Match | Mismatch {
  const { symbol, owner } = member;
  const { args } = request;
  const parameters = parametersOf(symbol);
  const positions = placeArguments(member, request, isExpanded);
  if (!Array.isArray(positions)) return positions;
  const targetsIn = (types: readonly Type[]): Type[] =>
    positions.map(
      (position) =>
        (isExpanded && parameters[position].isParams && collectionElementType(types[position])) ||
        types[position],
    );

  let typeArguments: readonly Type[] | null = request.typeArguments;
  if (typeArguments.length < symbol.typeParameters.length) {
    // The method's own parameters are set apart first, since a recursive call's arguments may mention them.
    const unknowns = symbol.typeParameters.map((each) => ({ ...each }));
    const formal = parameters.map(({ type }) =>
      instantiate({ symbol, owner, typeArguments: unknowns }, type),
    );
    typeArguments = inferTypeArguments(scope, unknowns, args, targetsIn(formal));
    if (!typeArguments) return { kind: 'inference', member };
  }
  const method = { symbol, owner, typeArguments };
  const violation = findViolation(
    symbol.typeParameters,
    typeArguments,
    (bound) => instantiate(method, bound),
    () => displaySymbol(symbol),
  );
  if (violation) return { kind: 'constraint', member, violation };

  const parameterTypes = parameters.map(({ type }) => instantiate(method, type));
  const match: Match = {
    kind: 'match',
    method,
    parameterTypes,
    isExpanded,
    positions,
    targets: targetsIn(parameterTypes),
  };
  const indices = args.flatMap((argument, index) => {
    const isReceiver = index === 0 && request.isExtension;
    return (
      isReceiver
        ? acceptsReceiver(argument, match.targets[0])
        : accepts(scope, argument, parameters[positions[index]], match.targets[index])
    )
      ? []
      : [index];
  });
  if (indices.length > 0) return { kind: 'arguments', member, match, indices };
  return request.asDelegate && !request.asDelegate(method) ? { kind: 'delegate', member } : match;
}

function accepts(
  scope: Scope,
  { operand, refKind }: CallArgument,
  parameter: ParameterSymbol,
  target: Type,
): boolean {
  if (refKind === 'value' && isInterpolationHandler(target) && convertsToFormattable(operand, target))
    return true;
  if (refKind === 'value')
    return (
      (parameter.refKind === 'value' || parameter.refKind === 'in') && isConvertible(scope, operand, target)
    );
  if (refKind !== parameter.refKind && !(refKind === 'ref' && parameter.refKind === 'in')) return false;
  return operand.type === null || containsError(operand.type) || sameType(operand.type, target);
}

export function acceptsReceiver({ operand: { type } }: CallArgument, target: Type): boolean {
  if (!type) return false;
  const kind = standardConversion(type, target)?.kind;
  return (
    kind === 'identity' ||
    kind === 'reference' ||
    kind === 'box' ||
    kind === 'tuple' ||
    isSpanConversion(type, target)
  );
}
