import { isPredefinedType } from '../lexer/tokens';
import type {
  Identifier,
  LocalDeclaration,
  Statement,
  VariableDeclaration,
  VariableDeclarator,
} from '../tree';
import { parseVariableInitializer } from './creations';
import type { Cursor } from './cursor';
import {
  findLambdaParameters,
  NOT_A_TYPE,
  scanType,
  startsAwait,
  startsQuery,
  startsStatement,
} from './lookahead';
import { atScoped, modifierAt, parseBody, parseDeclarationHead, parseSignature } from './signatures';
import { parseType } from './types';

const LOCAL_FUNCTION_MODIFIERS = new Set(['static', 'async', 'unsafe', 'extern']);
const AFTER_DECLARED_NAME = new Set(['=', ';', ',', '(', '<', 'in']);

/** Whether `Type name` starts here, as opposed to an expression. */
export function atVariableDeclaration(p: Cursor): boolean {
  if (p.at('ref') || atScoped(p)) return true;
  if (isPredefinedType(p.token.kind)) return p.peek().kind !== '.' && p.peek().kind !== '(';
  if (startsAwait(p) || startsQuery(p)) return false;
  const end = scanType(p, p.index);
  if (end === NOT_A_TYPE || !p.isName(end)) return false;
  const isClearlyDeclared = AFTER_DECLARED_NAME.has(p.kindAt(end + 1));
  // `a ? b : c` starts like a nullable declaration, and so does a half-typed name above another statement.
  if (p.kindAt(end - 1) === '?') return isClearlyDeclared;
  if (p.tokenAt(end).word === 'with' && p.kindAt(end + 1) === '{') return false;
  return isClearlyDeclared || !p.tokenAt(end).startsLine;
}

export function atLocalDeclaration(p: Cursor): boolean {
  let index = p.index;
  while (p.kindAt(index) === '[') index = p.after(index);
  if (index > p.index) return p.kindAt(index) !== '.' && p.kindAt(index) !== 'end';
  const modifier = modifierAt(p, index);
  if (modifier) return modifier !== 'new' && findLambdaParameters(p, index) < 0;
  return atVariableDeclaration(p);
}

/** A local variable, constant or function. */
export function parseLocalDeclaration(p: Cursor): Statement {
  const first = p.token;
  const head = parseDeclarationHead(p);
  if (atScoped(p)) p.next();
  const type = parseType(p);
  if (p.at('*')) p.error('CS0214', 'Pointers and fixed size buffers may only be used in an unsafe context');
  const name = p.identifier();
  const isFunction = p.at('(') || p.at('<');
  const invalid = head.modifiers.find((modifier) =>
    isFunction ? !LOCAL_FUNCTION_MODIFIERS.has(modifier) : modifier !== 'const',
  );
  if (invalid) p.error('CS0106', `The modifier '${invalid}' is not valid for this item`, first);
  if (isFunction) {
    const signature = parseSignature(p, head, type, name);
    return { kind: 'localFunction', ...signature, body: parseBody(p), end: p.end };
  }
  const declarators = parseDeclarators(p, name);
  const declaration = {
    kind: 'variableDeclaration',
    type,
    declarators,
    start: type.start,
    end: p.end,
  } as const;
  return finishLocalDeclaration(
    p,
    head.start,
    head.modifiers.includes('const') ? 'const' : 'none',
    declaration,
  );
}

export function finishLocalDeclaration(
  p: Cursor,
  start: number,
  modifier: LocalDeclaration['modifier'],
  declaration: VariableDeclaration,
): LocalDeclaration {
  // Roslyn asks for a comma here, unless it is inside a block and sees another statement start.
  if (!p.at(';') && !p.at('end') && !(p.inBlock && (p.at('}') || startsStatement(p)))) {
    p.missing('CS1003', "Syntax error, ',' or ';' expected");
  }
  p.expect(';');
  return { kind: 'localDeclaration', modifier, declaration, start, end: p.end };
}

export function parseVariableDeclaration(p: Cursor): VariableDeclaration {
  const { start } = p;
  const type = parseType(p);
  return {
    kind: 'variableDeclaration',
    type,
    declarators: parseDeclarators(p, p.identifier()),
    start,
    end: p.end,
  };
}

export function parseDeclarators(p: Cursor, firstName: Identifier): VariableDeclarator[] {
  const declarators = [parseDeclarator(p, firstName)];
  while (p.accept(',')) declarators.push(parseDeclarator(p, p.identifier()));
  return declarators;
}

function parseDeclarator(p: Cursor, name: Identifier): VariableDeclarator {
  if (p.at('[')) {
    p.error('CS0650', "Bad array declarator: the rank specifier precedes the variable's identifier.");
    p.skip();
  }
  const initializer = p.accept('=') ? parseVariableInitializer(p) : null;
  return { name, initializer, start: name.start, end: p.end };
}
