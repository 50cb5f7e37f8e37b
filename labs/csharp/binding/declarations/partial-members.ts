import type { MemberDeclaration } from '../../syntax/tree';
import type { DeclaredType } from './declared-type';

function hasBody(member: MemberDeclaration): boolean {
  return 'accessors' in member
    ? member.accessors.some(({ body }) => body)
    : !('body' in member) || member.body !== null;
}

function nameOf(member: MemberDeclaration): string | null {
  return 'name' in member ? member.name.text : null;
}

/** The half of a partial member that only announces it. */
export function isPartialHeading(member: MemberDeclaration): boolean {
  return member.modifiers.includes('partial') && !hasBody(member);
}

export function hasPartialBody(owner: DeclaredType, heading: MemberDeclaration): boolean {
  const isBody = (member: MemberDeclaration): boolean =>
    member.modifiers.includes('partial') && hasBody(member) && nameOf(member) === nameOf(heading);
  return owner.parts.some(({ syntax }) => syntax.kind === 'class' && syntax.members.some(isBody));
}
