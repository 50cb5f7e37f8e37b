/** How `with` copies a record class: a virtual method calls the copy constructor of the object's own type. */
import type { MemberSymbol, MethodRef, MethodSymbol } from '../../symbols/symbols';
import { type NamedType, sameType } from '../../symbols/types';
import type { Span } from '../../syntax/tree';
import type { BoundStatement } from '../bound-statements';
import { assign, call, evaluate, ownField, read, thisOf } from '../nodes';
import { report } from '../scope';
import type { DeclaredType } from './declared-type';
import { makeMethod, makeParameter, memberTraits } from './signatures';
import { type BoundExpression } from '../bound-expressions';

/** A name that no program can write. */
export const CLONE = '<clone>';

export function isCopyConstructor(member: MemberSymbol): boolean {
  if (member.kind !== 'method' || member.methodKind !== 'constructor') return false;
  const { owner, parameters } = member;
  if (!owner.isRecord || owner.typeKind !== 'class') return false;
  return parameters.length === 1 && sameType(parameters[0].type, owner.selfType);
}

function methodOf(owner: NamedType | null, test: (member: MemberSymbol) => boolean): MethodRef | null {
  if (!owner?.definition.isRecord) return null;
  const symbol = owner.definition.members.find(test);
  return symbol?.kind === 'method' ? { symbol, owner, typeArguments: [] } : null;
}

export function cloneMethodOf(type: NamedType | null): MethodRef | null {
  return methodOf(type, ({ name }) => name === CLONE);
}

export function declareCopying(type: DeclaredType): void {
  const [{ syntax, scope }] = type.parts;
  const span = syntax.name;
  const { selfType, primaryConstructor } = type;
  if (primaryConstructor && isCopyConstructor(primaryConstructor))
    report(scope, span, 'CS8910', 'The primary constructor conflicts with the synthesized copy constructor.');
  let symbol = type.membersNamed('.ctor').find((each): each is MethodSymbol => isCopyConstructor(each));
  if (!symbol) {
    const original = makeParameter('original', selfType);
    const traits = memberTraits(type, '.ctor', { accessibility: type.isSealed ? 'private' : 'protected' });
    symbol = type.add(makeMethod(traits, { methodKind: 'constructor', parameters: [original] }));
    type.definitions.push({ symbol, scope, span, body: () => copyFields(type, read(original, span), span) });
  }
  const method = { symbol, owner: selfType, typeArguments: [] };
  const shape = {
    returnType: selfType,
    isVirtual: true,
    isOverride: type.baseType?.definition.isRecord ?? false,
  };
  const clone = type.add(makeMethod(memberTraits(type, CLONE, { isHidden: true }), shape));
  if (type.isAbstract) return;
  const value = { kind: 'new', type: selfType, span, method, args: [thisOf(type, span)] } as const;
  type.definitions.push({ symbol: clone, scope, span, body: () => [{ kind: 'return', span, value }] });
}

function copyFields(type: DeclaredType, original: BoundExpression, span: Span): BoundStatement[] {
  const inherited = methodOf(type.baseType, isCopyConstructor);
  const copies = type.members.flatMap((member) => {
    if (member.kind !== 'field' || member.isStatic || member.isConst) return [];
    const field = ownField(member, span);
    return evaluate(assign(field, { ...field, receiver: original }));
  });
  return inherited ? [evaluate(call(thisOf(type, span), inherited, [original], span)), ...copies] : copies;
}
