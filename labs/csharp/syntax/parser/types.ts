import { isPredefinedType } from '../lexer/tokens';
import type { NameSyntax, SimpleName, TupleTypeElement, TypeSyntax } from '../tree';
import type { Cursor } from './cursor';
import { atTypeArguments, isRankSpecifier, marksNullable, startsType, type TypeContext } from './lookahead';

export const NONE: readonly never[] = [];

export function parseType(p: Cursor, context: TypeContext = 'declaration'): TypeSyntax {
  p.descend();
  if (p.at('ref')) {
    const { start } = p.next();
    p.accept('readonly');
    return p.ascend({ kind: 'refType', type: parseType(p, context), start, end: p.end });
  }
  return p.ascend(parseTypeSuffixes(p, parseElementType(p), context));
}

export function parseElementType(p: Cursor): TypeSyntax {
  const { kind, start, end } = p.token;
  if (isPredefinedType(kind)) {
    p.next();
    return { kind: 'predefinedType', keyword: kind, start, end };
  }
  if (p.isName()) return parseName(p);
  if (!p.accept('(')) return p.missing('CS1031', 'Type expected');
  const elements = p.list(')', startsType, parseTupleTypeElement);
  if (elements.length < 2) p.error('CS8124', 'Tuple must contain at least two elements.', p.errorFrom(start));
  return { kind: 'tupleType', elements, start, end: p.end };
}

function parseTupleTypeElement(p: Cursor): TupleTypeElement {
  const { start } = p;
  const type = parseType(p);
  return { type, name: p.isName() ? p.identifier() : null, start, end: p.end };
}

function parseTypeSuffixes(p: Cursor, element: TypeSyntax, context: TypeContext): TypeSyntax {
  const { start } = element;
  let type = element;
  for (;;) {
    if (p.at('?') && type.kind !== 'nullableType' && marksNullable(p, p.index, context)) {
      type = { kind: 'nullableType', elementType: type, start, end: p.next().end };
    } else if (isRankSpecifier(p, p.index)) {
      type = parseRanks(p, type);
    } else return type;
  }
}

/** The first rank specifier is the outermost array's. */
export function parseRanks(p: Cursor, element: TypeSyntax): TypeSyntax {
  const ranks: number[] = [];
  while (isRankSpecifier(p, p.index)) {
    ranks.push(p.token.partner - p.index);
    p.skip();
  }
  return ranks.reduceRight<TypeSyntax>(
    (elementType, rank) => ({ kind: 'arrayType', elementType, rank, start: element.start, end: p.end }),
    element,
  );
}

export function parseName(p: Cursor): NameSyntax {
  let name: NameSyntax = parseSimpleName(p, 'type');
  while (p.accept('.')) name = qualify(name, parseSimpleName(p, 'type'));
  return name;
}

export function qualify(left: NameSyntax | null, right: SimpleName): NameSyntax {
  return left ? { kind: 'qualifiedName', left, right, start: left.start, end: right.end } : right;
}

export function parseSimpleName(p: Cursor, place: 'type' | 'expression'): SimpleName {
  const first = p.identifier();
  const alias = p.accept('::') ? first.text : null;
  const { text } = alias === null ? first : p.identifier();
  const isGeneric = place === 'type' ? p.at('<') : atTypeArguments(p);
  const typeArguments = isGeneric ? parseTypeArguments(p) : NONE;
  return { kind: 'name', text, typeArguments, alias, start: first.start, end: p.end };
}

function parseTypeArguments(p: Cursor): TypeSyntax[] {
  p.next();
  const areOmitted = p.at(',') || p.at('>');
  const types: TypeSyntax[] = [];
  do types.push(areOmitted ? { kind: 'omittedType', start: p.start, end: p.start } : parseType(p));
  while (p.accept(','));
  p.expect('>');
  return types;
}
