import { displaySymbol, displayType } from '../../symbols/display';
import type { Accessibility, MemberSymbol, TypeSymbol } from '../../symbols/symbols';
import { containsType, type Type } from '../../symbols/types';
import { report } from '../scope';
import { at } from './checks';
import type { DeclaredType } from './declared-type';

type Reach = Readonly<Record<Accessibility, number>>;

/** How far each can be seen. Protected cannot be ranked, so it always gets the benefit of the doubt. */
const AS_USER: Reach = { public: 2, internal: 1, protected: 0, private: 0 };
const AS_USED: Reach = { ...AS_USER, protected: 2 };

const CODES = { method: 'CS0050', field: 'CS0052', property: 'CS0053', event: 'CS7025' } as const;

function reachOf(type: TypeSymbol | null, reach: Reach): number {
  return type ? Math.min(reach[type.accessibility], reachOf(type.enclosing, reach)) : reach.public;
}

function isHiddenAt(reach: number, type: Type): boolean {
  return containsType(type, (part) => part.kind === 'named' && reachOf(part.definition, AS_USED) < reach);
}

/** Reports signatures that mention a type which some of their callers could not see. */
export function checkExposure(type: DeclaredType): void {
  const reach = reachOf(type, AS_USER);
  const fail = (user: MemberSymbol | TypeSymbol, code: string, role: string, used: Type): void => {
    const shown = user.kind === 'type' ? `class '${user.name}'` : `${user.kind} '${displaySymbol(user)}'`;
    report(
      ...at(type, user),
      code,
      `Inconsistent accessibility: ${role} '${displayType(used)}' is less accessible than ${shown}`,
    );
  };
  if (type.baseType && isHiddenAt(reach, type.baseType)) fail(type, 'CS0060', 'base class', type.baseType);
  for (const member of type.members) {
    if (member.isHidden) continue;
    const memberReach = Math.min(reach, AS_USER[member.accessibility]);
    const result = member.kind === 'method' ? member.returnType : member.type;
    if (isHiddenAt(memberReach, result))
      fail(member, CODES[member.kind], member.kind === 'method' ? 'return type' : 'type', result);
    const exposed =
      member.kind === 'method' && member.parameters.find((each) => isHiddenAt(memberReach, each.type));
    if (exposed) fail(member, 'CS0051', 'parameter type', exposed.type);
  }
}
