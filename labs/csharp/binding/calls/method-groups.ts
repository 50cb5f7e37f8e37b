import { displayMember, displayType } from '../../symbols/display';
import { invokeMethodOf, parameterTypesOf, returnTypeOf } from '../../symbols/hierarchy';
import type { MemberRef, MethodRef, MethodSymbol } from '../../symbols/symbols';
import { containsType, type NamedType, substitute, type Type } from '../../symbols/types';
import type { BoundExpression } from '../bound-expressions';
import { isReferenceConvertible } from '../conversions/classify';
import { convert } from '../conversions/convert';
import { extensionMethodsNamed } from '../lookup';
import type { MethodGroup } from '../operands';
import { report, type Scope } from '../scope';
import { type CallArgument, placeholder, positional } from './arguments';
import { inferTypeArguments } from './inference';
import { receiverFor } from './invocation';
import { delegateTypeFor, isAboveDelegates } from './lambdas';
import { acceptsReceiver, type Request, type Resolution, resolveOverloads } from './overloads';
import { reportAmbiguity } from './overload-errors';

export interface GroupResolution {
  readonly resolution: Resolution;
  /** As resolved: for an extension method, the receiver has become the first argument. */
  readonly request: Request;
}

/** Those that suit how the group was reached; if none does, the others, so that the mistake can be named. */
function reachableMethods(scope: Scope, { methods, via }: MethodGroup): readonly MemberRef<MethodSymbol>[] {
  if (via === 'valueOrType' || (via === 'name' && scope.thisAccess === 'instance')) return methods;
  const wantsStatic = via === 'type' || via === 'name';
  return methods.filter(({ symbol }) => symbol.isStatic === wantsStatic);
}

/** Tries the group's own methods, and then the extension methods of each enclosing namespace in turn. */
export function resolveGroup(
  scope: Scope,
  group: MethodGroup,
  call: Omit<Request, 'typeArguments'>,
): GroupResolution {
  const request = { ...call, typeArguments: group.typeArguments };
  const reachable = reachableMethods(scope, group);
  let failure: GroupResolution = { resolution: resolveOverloads(scope, reachable, request), request };
  if (failure.resolution.kind !== 'inapplicable') return failure;
  if (group.receiver && (group.via === 'value' || group.via === 'valueOrType')) {
    const extended = { ...request, args: [positional(group.receiver), ...request.args], isExtension: true };
    for (const methods of extensionMethodsNamed(scope, group.name)) {
      const resolution = resolveOverloads(scope, methods, extended);
      if (resolution.kind !== 'inapplicable') return { resolution, request: extended };
      const earlier =
        failure.request === extended && failure.resolution.kind === 'inapplicable'
          ? failure.resolution.mismatches
          : [];
      if (group.methods.length === 0)
        failure = {
          resolution: { ...resolution, mismatches: [...earlier, ...resolution.mismatches] },
          request: extended,
        };
    }
  }
  return reachable.length < group.methods.length
    ? { resolution: resolveOverloads(scope, group.methods, request), request }
    : failure;
}

function resolveAsDelegate(
  scope: Scope,
  group: MethodGroup,
  invoke: MethodRef,
  checksReturn: boolean,
): GroupResolution {
  const given = parameterTypesOf(invoke);
  const args = given.map((type, index) =>
    positional(placeholder(type, group.span), invoke.symbol.parameters[index].refKind),
  );
  const asDelegate = (method: MethodRef): boolean => {
    const taken = parameterTypesOf(method).slice(method.symbol.parameters.length - given.length);
    return (
      given.every((type, index) => isReferenceConvertible(type, taken[index])) &&
      (!checksReturn || isReferenceConvertible(returnTypeOf(method), returnTypeOf(invoke)))
    );
  };
  return resolveGroup(scope, group, { args, asDelegate });
}

export function methodGroupFits(scope: Scope, group: MethodGroup, to: Type): boolean {
  const invoke = invokeMethodOf(to);
  if (!invoke) return isAboveDelegates(to) && naturalMethodGroupType(scope, group) !== null;
  return resolveAsDelegate(scope, group, invoke, true).resolution.kind === 'match';
}

export function methodGroupReturnType(scope: Scope, group: MethodGroup, invoke: MethodRef): Type | null {
  const { resolution } = resolveAsDelegate(scope, group, invoke, false);
  return resolution.kind === 'match' ? returnTypeOf(resolution.method) : null;
}

/** A group of one method has the type of the Func or Action that fits it. */
export function naturalMethodGroupType(scope: Scope, group: MethodGroup): NamedType | null {
  const { typeArguments } = group;
  const isExtension = group.methods.length === 0;
  const methods = isExtension
    ? extensionMethodsNamed(scope, group.name).flat()
    : reachableMethods(scope, group);
  const [only, other] = methods.filter(({ symbol }) => symbol.typeParameters.length === typeArguments.length);
  if (!only || other) return null;
  const method = { ...only, typeArguments };
  const parameters = parameterTypesOf(method).map((type, index) => ({
    type,
    refKind: only.symbol.parameters[index].refKind,
  }));
  return delegateTypeFor(parameters.slice(isExtension ? 1 : 0), returnTypeOf(method));
}

export function convertMethodGroup(scope: Scope, group: MethodGroup, to: Type): BoundExpression {
  const { span, name } = group;
  const invoke = invokeMethodOf(to);
  if (!invoke) {
    const natural = isAboveDelegates(to) ? naturalMethodGroupType(scope, group) : null;
    if (natural) return convert(scope, convertMethodGroup(scope, group, natural), to);
    return report(
      scope,
      group.nameSpan,
      'CS0428',
      `Cannot convert method group '${name}' to non-delegate type '${displayType(to)}'. Did you intend to invoke the method?`,
    );
  }
  const { resolution, request } = resolveAsDelegate(scope, group, invoke, true);
  if (resolution.kind === 'ambiguous') return reportAmbiguity(scope, span, resolution.matches);
  if (resolution.kind === 'match') {
    const { method, targets } = resolution;
    const receiver =
      request.isExtension && group.receiver
        ? convert(scope, group.receiver, targets[0])
        : receiverFor(scope, group, method);
    return {
      kind: 'methodDelegate',
      type: invoke.owner,
      span,
      receiver,
      method,
      isBase: group.via === 'base',
    };
  }
  const ignoringReturn = resolveAsDelegate(scope, group, invoke, false).resolution;
  if (ignoringReturn.kind !== 'match')
    return report(
      scope,
      group.nameSpan,
      'CS0123',
      `No overload for '${name}' matches delegate '${displayType(to)}'`,
    );
  const { method } = ignoringReturn;
  return report(
    scope,
    span,
    'CS0407',
    `'${displayType(returnTypeOf(method))} ${displayMember(method)}' has the wrong return type`,
  );
}

/** Whether an extension method's first parameter could take the receiver, whatever the other arguments. */
export function couldExtend(
  scope: Scope,
  { symbol }: MemberRef<MethodSymbol>,
  receiver: CallArgument,
): boolean {
  const [{ type }] = symbol.parameters;
  const unknowns = symbol.typeParameters.filter((each) => containsType(type, (part) => part === each));
  const inferred = inferTypeArguments(scope, unknowns, [receiver], [type]);
  return inferred !== null && acceptsReceiver(receiver, substitute(type, unknowns, inferred));
}
