import type {
  Argument,
  ClassDeclaration,
  EnumMember,
  MemberDeclaration,
  TypeDeclarationSyntax,
  TypeSyntax,
} from '../tree';
import type { Cursor } from './cursor';
import { parseExpression } from './expressions';
import { parseMember } from './members';
import { parseArguments } from './postfix';
import {
  modifierAt,
  parseAttributes,
  parseConstraintClauses,
  parseParameters,
  parseSignature,
  parseTypeParameters,
  type DeclarationHead,
  parseParameter,
} from './signatures';
import { parseType } from './types';
import { scanTypedName } from './lookahead';

export function isTypeKeyword(p: Cursor, index: number): boolean {
  const { kind, word } = p.tokenAt(index);
  const next = p.kindAt(index + 1);
  if (word === 'record') return next === 'identifier' || next === 'class' || next === 'struct';
  if (kind === 'delegate') return next === 'ref' || scanTypedName(p, index + 1) !== Infinity;
  return kind === 'class' || kind === 'struct' || kind === 'interface' || kind === 'enum';
}

export function atTypeDeclaration(p: Cursor): boolean {
  let { index } = p;
  while (p.kindAt(index) === '[') index = p.after(index);
  while (modifierAt(p, index)) index++;
  return isTypeKeyword(p, index);
}

export function parseTypeDeclaration(p: Cursor, head: DeclarationHead): TypeDeclarationSyntax {
  if (p.accept('delegate')) {
    const signature = parseSignature(p, head, parseType(p), p.identifier());
    p.expect(';');
    return { kind: 'delegate', ...signature, end: p.end };
  }
  if (!p.accept('enum')) return parseClass(p, head);
  const name = p.identifier();
  const underlyingType = p.accept(':') ? parseType(p) : null;
  p.expect('{');
  const members = p.list('}', () => p.isName() || p.at('['), parseEnumMember, true);
  p.accept(';');
  return { kind: 'enum', ...head, name, underlyingType, members, end: p.end };
}

function parseEnumMember(p: Cursor): EnumMember {
  const { start } = p;
  parseAttributes(p);
  return { name: p.identifier(), value: p.accept('=') ? parseExpression(p) : null, start, end: p.end };
}

function parseClass(p: Cursor, head: DeclarationHead): ClassDeclaration {
  const isRecord = p.acceptWord('record');
  const keyword = p.at('struct') ? 'struct' : p.at('interface') ? 'interface' : 'class';
  p.accept(keyword);
  const name = p.identifier();
  const typeParameters = parseTypeParameters(p);
  const parameters = p.at('(') ? parseParameters(p) : null;
  const baseTypes: TypeSyntax[] = [];
  let baseArguments: Argument[] | null = null;
  if (p.accept(':')) {
    baseTypes.push(parseType(p));
    if (p.at('(')) baseArguments = parseArguments(p);
    while (p.accept(',')) baseTypes.push(parseType(p));
  }
  const constraints = parseConstraintClauses(p);
  const members = p.at(';') ? [] : parseMembers(p, name.text);
  p.accept(';');
  return {
    kind: 'class',
    ...head,
    keyword,
    isRecord,
    name,
    typeParameters,
    parameters,
    baseTypes,
    baseArguments,
    constraints,
    members,
    end: p.end,
  };
}

export function parseExtensionBlock(p: Cursor, head: DeclarationHead): MemberDeclaration {
  p.next();
  const typeParameters = parseTypeParameters(p);
  p.expect('(');
  const receiver = parseParameter(p, 'extension');
  p.expect(')');
  const constraints = parseConstraintClauses(p);
  const members = parseMembers(p, null);
  return { kind: 'extensionBlock', ...head, typeParameters, receiver, constraints, members, end: p.end };
}

function parseMembers(p: Cursor, owner: string | null): MemberDeclaration[] {
  const members: MemberDeclaration[] = [];
  if (!p.at('{')) {
    p.expect('{');
    return members;
  }
  p.descend();
  p.next();
  while (!p.at('}') && !p.at('end') && !p.at('namespace')) {
    const member = parseMember(p, owner);
    if (member) members.push(member);
  }
  p.expect('}');
  return p.ascend(members);
}
