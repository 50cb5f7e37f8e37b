import type { TypeKind, TypeParameter } from './runtime-type';

/**
 * Reads the little that dispatch and type tests need from library declarations: names, base lists and
 * parameter types. The compiler reads the same text in full, but the runtime does not depend on it.
 */

export interface Header {
  readonly kind: TypeKind;
  readonly name: string;
  readonly parameters: readonly TypeParameter[];
  readonly supertypes: readonly string[];
  readonly isFlags: boolean;
  /** The text between an enum's braces. */
  readonly body: string;
}

export interface MemberShape {
  /** `this` for an indexer. */
  readonly name: string;
  /** The interface that an explicit implementation names. */
  readonly qualifier: string | null;
  readonly result: string;
  readonly typeParameters: readonly string[];
  readonly parameters: readonly string[];
  readonly isStatic: boolean;
}

/** Splits at separators that are outside all brackets. */
export function splitOutsideBrackets(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    if ('<(['.includes(character)) depth++;
    else if ('>)]'.includes(character)) depth--;
    if (character === separator && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter((part) => part !== '');
}

const TYPE_HEADER =
  /\b(class|struct|interface|enum) (\w+)(?:<([^>]*)>)?\s*(?::(.*?))?(?: where .*|\{(.*)\}\s*)?$/s;
const DELEGATE_HEADER = /\bdelegate .*?(\w+)(?:<([^<>]*)>)?\(/;

export function readHeader(text: string): Header {
  const delegate = DELEGATE_HEADER.exec(text);
  const match = delegate ? [text, 'delegate', delegate[1], delegate[2]] : TYPE_HEADER.exec(text);
  if (!match) throw new Error(`Cannot read the library header "${text}".`);
  const [, kind, name, parameters = '', supertypes = '', body = ''] = match;
  return {
    kind: kind as TypeKind,
    name,
    parameters: splitOutsideBrackets(parameters, ',').map(readTypeParameter),
    supertypes: splitOutsideBrackets(supertypes, ','),
    isFlags: text.includes('[Flags]'),
    body,
  };
}

function readTypeParameter(text: string): TypeParameter {
  const [first, second] = text.split(' ');
  return second ? { name: second, variance: first as 'in' | 'out' } : { name: first, variance: null };
}

const MEMBER = /^(.*?) ?(?:(\w+)(?:<[^.]*>)?\.)?(\w+)(?:<([\w, ]*)>)?(?:\((.*)\)|\[(.*)\])?$/s;

export function readMember(signature: string): MemberShape {
  const words = splitOutsideBrackets(signature.replace(/ (\{|where ).*$/s, '').replaceAll('?', ''), ' ');
  const [, , qualifier, name = '', typeParameters = '', round, square] =
    MEMBER.exec(words.at(-1) ?? '') ?? [];
  return {
    name,
    qualifier: qualifier ?? null,
    result: words.at(-2) ?? '',
    typeParameters: splitOutsideBrackets(typeParameters, ','),
    parameters: splitOutsideBrackets(round ?? square ?? '', ',').map(readParameterType),
    isStatic: words.includes('static') || words.includes('const'),
  };
}

function readParameterType(parameter: string): string {
  return splitOutsideBrackets(parameter.split('=')[0], ' ').at(-2) ?? '';
}

/** Evaluates `A, B = 4, C = A | B, D = 1 << 3`. */
export function readEnumMembers(body: string): { name: string; value: number }[] {
  const values = new Map<string, number>();
  const term = (text: string): number => {
    const [operand, shift] = text.split('<<').map((part) => values.get(part.trim()) ?? Number(part));
    return shift === undefined ? operand : operand << shift;
  };
  let next = 0;
  for (const member of body.split(',').filter((part) => part.trim() !== '')) {
    const [name, initializer] = member.split('=');
    const value = initializer
      ? initializer
          .split('|')
          .map(term)
          .reduce((all, bits) => all | bits)
      : next;
    values.set(name.trim(), value);
    next = value + 1;
  }
  return [...values].map(([name, value]) => ({ name, value }));
}
