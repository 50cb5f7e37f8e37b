import type {
  Accessor,
  ConstructorInitializer,
  Identifier,
  MemberDeclaration,
  NameSyntax,
  TypeSyntax,
} from '../tree';
import { parseVariableInitializer } from './creations';
import type { Cursor } from './cursor';
import { parseDeclarators } from './locals';
import { NOT_A_TYPE, scanList, startsType } from './lookahead';
import { takeOperator } from './operators';
import { parseArguments } from './postfix';
import {
  parseBody,
  parseDeclarationHead,
  parseParameters,
  parseSignature,
  type DeclarationHead,
} from './signatures';
import { isTypeKeyword, parseTypeDeclaration, parseExtensionBlock } from './type-declarations';
import { NONE, parseSimpleName, parseType, qualify } from './types';

const OVERLOADABLE = new Set('+ - ! ~ ++ -- true false * / % & | ^ << >> >>> == != < > <= >='.split(' '));
const ACCESSOR_KEYWORDS = ['get', 'set', 'init', 'add', 'remove'] as const;

/** Null when what stands here has been reported and skipped. `owner` is the enclosing type's name, if known. */
export function parseMember(p: Cursor, owner: string | null): MemberDeclaration | null {
  const head = parseDeclarationHead(p);
  if (isTypeKeyword(p, p.index)) return parseTypeDeclaration(p, head);
  if (p.accept('~')) return parseDestructor(p, head);
  if (p.atWord('extension') && (p.peek().kind === '(' || p.peek().kind === '<'))
    return parseExtensionBlock(p, head);
  if (p.at('implicit') || p.at('explicit')) return parseConversion(p, head);
  if (p.isName() && p.peek().kind === '(') return parseConstructor(p, head, owner);
  const isEvent = p.accept('event');
  if (!startsType(p) && !p.at('ref')) return skipInvalidToken(p);
  const type = parseType(p);
  if (p.accept('operator')) return parseOperator(p, head, type);
  if (!p.isName() && !p.at('this')) return skipInvalidToken(p);
  const explicitInterface = parseExplicitInterface(p);
  if (p.at('operator')) return skipRefused(p, 'An explicitly implemented operator');
  if (p.at('this')) {
    const name = { text: 'this', start: p.start, end: p.next().end };
    const parameters = parseParameters(p, 'indexer');
    return {
      kind: 'indexer',
      ...head,
      type,
      explicitInterface,
      name,
      parameters,
      accessors: parseAccessors(p),
      end: p.end,
    };
  }
  const name = p.identifier();
  if (p.at('(') || p.at('<')) {
    return {
      kind: 'method',
      ...parseSignature(p, head, type, name),
      explicitInterface,
      body: parseBody(p),
      end: p.end,
    };
  }
  if (!p.at('{') && !p.at('=>')) {
    const declarators = parseDeclarators(p, name);
    if (p.isName() && !p.token.startsLine) p.expect(',');
    p.expect(';');
    return { kind: 'field', ...head, isEvent, type, declarators, end: p.end };
  }
  p.sawField = false;
  const common = { ...head, type, explicitInterface, name, accessors: parseAccessors(p) };
  if (isEvent) return { kind: 'event', ...common, end: p.end };
  const usesField = p.sawField;
  const initializer = p.accept('=') ? parseVariableInitializer(p) : null;
  if (initializer) p.expect(';');
  return { kind: 'property', ...common, initializer, usesField, end: p.end };
}

function skipRefused(p: Cursor, feature: string): null {
  p.refuse(feature);
  while (!p.at('{') && !p.at(';') && !p.at('end')) p.skip();
  p.skip();
  return null;
}

function skipInvalidToken(p: Cursor): null {
  const message = `Invalid token '${p.tokenText}' in a member declaration`;
  if (p.at(';') && p.kindAt(p.index - 1) === '}')
    p.error('CS1597', 'Semicolon after method or accessor block is not valid');
  else p.error('CS1519', message);
  if (!p.at('}')) p.skip();
  return null;
}

/** The `IFoo<T>.` before the name of an explicit implementation. */
function parseExplicitInterface(p: Cursor): NameSyntax | null {
  let name: NameSyntax | null = null;
  while (p.isName()) {
    const end = p.peek().kind === '<' ? scanList(p, p.index + 1) : p.index + 1;
    if (end === NOT_A_TYPE || (p.kindAt(end) !== '.' && p.kindAt(end) !== '::')) break;
    name = qualify(name, parseSimpleName(p, 'type'));
    p.expect('.');
  }
  return name;
}

function parseConstructor(p: Cursor, head: DeclarationHead, owner: string | null): MemberDeclaration {
  const name = p.identifier();
  const parameters = parseParameters(p);
  const initializer = p.at(':') ? parseConstructorInitializer(p) : null;
  const body = parseBody(p);
  if (owner !== null && name.text !== owner) p.error('CS1520', 'Method must have a return type', name);
  return { kind: 'constructor', ...head, name, parameters, initializer, body, end: p.end };
}

function parseDestructor(p: Cursor, head: DeclarationHead): MemberDeclaration {
  const name = p.identifier();
  p.expect('(');
  p.expect(')');
  return { kind: 'destructor', ...head, name, body: parseBody(p), end: p.end };
}

function parseConstructorInitializer(p: Cursor): ConstructorInitializer {
  const { start } = p.next();
  const target = p.at('this') ? 'this' : 'base';
  if (!p.accept(target)) p.missing('CS1018', "Keyword 'this' or 'base' expected");
  if (!p.at('(')) p.expect('(');
  return { target, arguments: p.at('(') ? parseArguments(p) : NONE, start, end: p.end };
}

function parseConversion(p: Cursor, head: DeclarationHead): MemberDeclaration | null {
  const { kind, start, end } = p.next();
  p.expect('operator');
  if (p.at('checked')) return skipRefused(p, 'A checked operator');
  return finishOperator(p, head, { text: kind, start, end }, parseType(p));
}

function parseOperator(p: Cursor, head: DeclarationHead, returnType: TypeSyntax): MemberDeclaration | null {
  if (p.at('checked')) return skipRefused(p, 'A checked operator');
  const name = { start: p.start, text: takeOperator(p), end: p.end };
  const changesInstance =
    !head.modifiers.includes('static') && /^(?:\+\+|--|(?:[-+*/%&|^]|<<|>>>?)=)$/.test(name.text);
  if (changesInstance) return skipRefused(p, 'A user-defined compound assignment operator');
  if (!OVERLOADABLE.has(name.text)) p.error('CS1037', 'Overloadable operator expected', name);
  return finishOperator(p, head, name, returnType);
}

function finishOperator(
  p: Cursor,
  head: DeclarationHead,
  name: Identifier,
  returnType: TypeSyntax,
): MemberDeclaration {
  return {
    kind: 'operator',
    ...head,
    name,
    returnType,
    parameters: parseParameters(p),
    body: parseBody(p),
    end: p.end,
  };
}

function parseAccessors(p: Cursor): Accessor[] {
  if (p.at('=>')) {
    const { start } = p;
    return [{ attributes: NONE, modifiers: NONE, keyword: 'get', body: parseBody(p), start, end: p.end }];
  }
  p.expect('{');
  const accessors: Accessor[] = [];
  while (!p.at('}') && !p.at('end')) {
    const head = parseDeclarationHead(p);
    const keyword = ACCESSOR_KEYWORDS.find((candidate) => p.atWord(candidate));
    if (!keyword) {
      if (p.isName() || p.at('{') || p.at(';')) p.error('CS1014', 'A get or set accessor expected');
      break;
    }
    p.next();
    if (!p.at('{') && !p.at(';') && !p.at('=>')) p.missing('CS8180', '{ or ; or => expected');
    accessors.push({ ...head, keyword, body: parseBody(p), end: p.end });
  }
  p.expect('}');
  return accessors;
}
