/** The parts that methods, types, local functions and lambdas have in common. */
import type {
  Attribute,
  Body,
  ConstraintClause,
  Declaration,
  Identifier,
  Modifier,
  Parameter,
  RefKind,
  Signature,
  TypeParameter,
  TypeSyntax,
} from '../tree';
import type { Cursor } from './cursor';
import { parseExpression } from './expressions';
import { scanTypedName, startsType } from './lookahead';
import { parseArguments } from './postfix';
import { parseBlock } from './statements';
import { NONE, parseName, parseType } from './types';

const KEYWORD_MODIFIERS: readonly Modifier[] = [
  'public',
  'private',
  'protected',
  'internal',
  'static',
  'abstract',
  'virtual',
  'override',
  'sealed',
  'new',
  'readonly',
  'const',
  'volatile',
  'extern',
  'unsafe',
];
const CONTEXTUAL_MODIFIERS: readonly Modifier[] = ['async', 'partial', 'required', 'file'];
const MODIFIERS = new Map<string, Modifier>(
  [...KEYWORD_MODIFIERS, ...CONTEXTUAL_MODIFIERS].map((name) => [name, name]),
);
const AFTER_CONTEXTUAL_MODIFIER = new Set([
  'class',
  'struct',
  'interface',
  'enum',
  'delegate',
  'event',
  ...KEYWORD_MODIFIERS,
]);

export type DeclarationHead = Omit<Declaration, 'end'>;

export function modifierAt(p: Cursor, index: number): Modifier | undefined {
  const { kind, word } = p.tokenAt(index);
  const next = p.tokenAt(index + 1);
  if (kind === 'ref') return next.kind === 'struct' || next.word === 'partial' ? 'ref' : undefined;
  if (kind !== 'identifier') return MODIFIERS.get(kind);
  const modifier = MODIFIERS.get(word);
  if (!modifier) return undefined;
  const declarationFollows =
    AFTER_CONTEXTUAL_MODIFIER.has(next.kind) ||
    MODIFIERS.has(next.word) ||
    (modifier === 'partial' && next.kind === 'identifier' && p.kindAt(index + 2) === '(') ||
    scanTypedName(p, index + 1) !== Infinity;
  return declarationFollows ? modifier : undefined;
}

export function parseDeclarationHead(p: Cursor): DeclarationHead {
  const { start } = p;
  const attributes = parseAttributes(p);
  const modifiers: Modifier[] = [];
  for (let modifier = modifierAt(p, p.index); modifier; modifier = modifierAt(p, p.index)) {
    if (modifier === 'unsafe') p.refuse('Unsafe code');
    if (modifier === 'extern') p.refuse('An extern method');
    if (modifiers.includes(modifier)) p.error('CS1004', `Duplicate '${modifier}' modifier`);
    else modifiers.push(modifier);
    p.next();
  }
  return { attributes, modifiers, start };
}

export function parseAttributes(p: Cursor): readonly Attribute[] {
  if (!p.at('[')) return NONE;
  const attributes: Attribute[] = [];
  while (p.accept('[')) {
    const target = p.peek().kind === ':' ? p.tokenText : null;
    if (target !== null) p.skipTo(p.index + 2);
    for (const attribute of p.list(
      ']',
      () => p.isName(),
      () => parseAttribute(p, target),
      true,
    ))
      attributes.push(attribute);
  }
  return attributes;
}

function parseAttribute(p: Cursor, target: string | null): Attribute {
  const { start } = p;
  const name = parseName(p);
  return { target, name, arguments: p.at('(') ? parseArguments(p) : NONE, start, end: p.end };
}

/** Whether the parameters are in square brackets, or in parentheses where a lambda may omit types and an extension names. */
type ParameterOwner = 'indexer' | 'method' | 'lambda' | 'extension';

export function parseParameters(p: Cursor, owner: ParameterOwner = 'method'): Parameter[] {
  p.expect(owner === 'indexer' ? '[' : '(');
  return p.list(owner === 'indexer' ? ']' : ')', startsParameter, () => parseParameter(p, owner));
}

const PARAMETER_PREFIXES = new Set(['[', 'ref', 'out', 'in', 'params', 'this']);

function startsParameter(p: Cursor): boolean {
  return PARAMETER_PREFIXES.has(p.token.kind) || startsType(p);
}

export function parseParameter(p: Cursor, owner: ParameterOwner): Parameter {
  const { start } = p;
  const attributes = parseAttributes(p);
  let refKind: RefKind = 'none';
  let isParams = false;
  let isThis = false;
  for (; ; p.next()) {
    const { kind } = p.token;
    if (kind === 'ref' || kind === 'out' || kind === 'in') refKind = kind;
    else if (kind === 'readonly' && refKind === 'ref') refKind = 'in';
    else if (kind === 'params') isParams = true;
    else if (kind === 'this') isThis = true;
    else if (!atScoped(p)) break;
  }
  const isUntyped = owner === 'lambda' && (p.peek().kind === ',' || p.peek().kind === ')');
  const type = isUntyped ? null : parseType(p);
  const name = owner === 'extension' && p.at(')') ? { text: '', start, end: p.end } : p.identifier();
  const defaultValue = p.accept('=') ? parseExpression(p) : null;
  return { attributes, refKind, isParams, isThis, type, name, defaultValue, start, end: p.end };
}

/** `scoped` only restricts what the compiler accepts, so it is read and dropped. */
export function atScoped(p: Cursor): boolean {
  return (
    p.atWord('scoped') &&
    (PARAMETER_PREFIXES.has(p.peek().kind) || scanTypedName(p, p.index + 1) !== Infinity)
  );
}

export function parseTypeParameters(p: Cursor): readonly TypeParameter[] {
  if (!p.accept('<')) return NONE;
  const parameters: TypeParameter[] = [];
  do {
    const { start } = p;
    parseAttributes(p);
    const variance = p.accept('in') ? 'in' : p.accept('out') ? 'out' : 'none';
    parameters.push({ variance, name: p.identifier(), start, end: p.end });
  } while (p.accept(','));
  p.expect('>');
  return parameters;
}

export function parseConstraintClauses(p: Cursor): ConstraintClause[] {
  const clauses: ConstraintClause[] = [];
  while (p.atWord('where')) {
    const { start } = p.next();
    const name = p.identifier();
    p.expect(':');
    const constraints = [parseConstraint(p)];
    while (p.accept(',')) constraints.push(parseConstraint(p));
    clauses.push({ name, constraints, start, end: p.end });
  }
  return clauses;
}

const CONSTRAINT_KEYWORDS = ['class', 'struct', 'new', 'notnull', 'unmanaged', 'default', 'allows'] as const;

function parseConstraint(p: Cursor): ConstraintClause['constraints'][number] {
  const { start, kind, word } = p.token;
  const keyword = CONSTRAINT_KEYWORDS.find((candidate) => candidate === kind || candidate === word);
  if (!keyword) return parseType(p);
  p.next();
  if (keyword === 'class') p.accept('?');
  if (keyword === 'new' || keyword === 'allows') {
    p.expect(keyword === 'new' ? '(' : 'ref');
    p.expect(keyword === 'new' ? ')' : 'struct');
  }
  return { kind: 'keywordConstraint', keyword, start, end: p.end };
}

/** What follows the name of a method, local function or delegate, up to its body. */
export function parseSignature(
  p: Cursor,
  head: DeclarationHead,
  returnType: TypeSyntax,
  name: Identifier,
): Omit<Signature, 'end'> {
  const typeParameters = parseTypeParameters(p);
  const parameters = parseParameters(p);
  return { ...head, returnType, name, typeParameters, parameters, constraints: parseConstraintClauses(p) };
}

export function parseBody(p: Cursor): Body {
  if (p.at('{')) return parseBlock(p);
  const value = p.accept('=>') ? parseExpression(p) : null;
  p.expect(';');
  return value;
}
