import type { Observation } from '../binding';
import { placeholder, positional } from '../binding/calls/arguments';
import { couldExtend } from '../binding/calls/method-groups';
import { extensionMethodsNamed, isMethodRef, lookupMembers } from '../binding/lookup';
import type { Meaning, MethodGroup } from '../binding/operands';
import type { Scope } from '../binding/scope';
import { invokeMethodOf } from '../symbols/hierarchy';
import type { MethodRef } from '../symbols/symbols';
import type { Type } from '../symbols/types';
import { type Analysis, observationOf } from './analysis';
import { uninstantiated } from './descriptions';

export interface Overload {
  readonly method: MethodRef;
  /** Whether it is an extension method, called on its first argument. */
  readonly isOnReceiver: boolean;
}

/** The overload that the binder chose for a call or `new`, under whatever lowering has wrapped it. */
export function chosenMethod(meaning: Meaning | null | undefined): MethodRef | null {
  if (meaning?.kind === 'call' || meaning?.kind === 'new') return meaning.method;
  if (meaning?.kind === 'assignment') return chosenMethod(meaning.value);
  return meaning?.kind === 'sequence'
    ? (chosenMethod(meaning.value) ?? chosenMethod(meaning.effects[0]))
    : null;
}

export function overloadsIn(scope: Scope, { methods, receiver, name, via, span }: MethodGroup): Overload[] {
  const own = methods.map((method) => ({ method: uninstantiated(method), isOnReceiver: false }));
  if (!receiver || (via !== 'value' && via !== 'valueOrType')) return own;
  const extensions = extensionMethodsNamed(scope, name)
    .flat()
    .filter((method) => couldExtend(scope, method, positional(placeholder(receiver.type, span))));
  return [...own, ...extensions.map((method) => ({ method: uninstantiated(method), isOnReceiver: true }))];
}

function constructorsOf(scope: Scope, type: Type): Overload[] {
  return lookupMembers(scope, type, '.ctor')
    .members.filter(isMethodRef)
    .filter(({ owner }) => type.kind === 'named' && owner.definition === type.definition)
    .map((method) => ({ method: uninstantiated(method), isOnReceiver: false }));
}

/** Everything that a call or `new` could mean, whether or not its arguments fit yet. */
export function overloadsAt(analysis: Analysis, { syntax, scope }: Observation): Overload[] {
  const head =
    syntax.kind === 'invocation' ? syntax.callee : syntax.kind === 'objectCreation' ? syntax.type : null;
  const meaning = head && observationOf(analysis, head)?.meaning;
  if (!meaning || meaning.kind === 'namespace') return [];
  if (meaning.kind === 'methodGroup') return overloadsIn(scope, meaning);
  if (meaning.kind === 'typeName')
    return syntax.kind === 'objectCreation' ? constructorsOf(scope, meaning.type) : [];
  const type = meaning.kind === 'eventAccess' ? meaning.event.symbol.type : meaning.type;
  const method = type && invokeMethodOf(type);
  return method ? [{ method, isOnReceiver: false }] : [];
}
