import type {
  AnonymousMember,
  ArrayInitializer,
  CollectionElement,
  Expression,
  Initializer,
  TypeSyntax,
} from '../tree';
import type { Cursor } from './cursor';
import { parseExpression } from './expressions';
import { isRankSpecifier, NOT_A_TYPE, scanList, startsExpression, startsType } from './lookahead';
import { parseArguments } from './postfix';
import { NONE, parseElementType, parseRanks } from './types';

/** Everything that starts with `new`. */
export function parseCreation(p: Cursor): Expression {
  const { start } = p.next();
  if (p.accept('{')) {
    const members = p.list('}', startsExpression, parseAnonymousMember, true);
    return { kind: 'anonymousObjectCreation', members, start, end: p.end };
  }
  if (isRankSpecifier(p, p.index)) {
    const rank = p.token.partner - p.index;
    p.skip();
    return { kind: 'implicitArrayCreation', rank, initializer: parseArrayInitializer(p), start, end: p.end };
  }
  const type = atTargetTypedArguments(p) ? null : parseCreatedType(p);
  if (type && p.at('[')) return parseArrayCreation(p, start, type);
  if (!p.at('(') && !p.at('{')) reportBareCreation(p);
  const values = p.at('(') ? parseArguments(p) : NONE;
  const initializer = p.at('{') ? parseInitializer(p) : null;
  return { kind: 'objectCreation', type, arguments: values, initializer, start, end: p.end };
}

function reportBareCreation(p: Cursor): TypeSyntax {
  return p.missing('CS1526', 'A new expression requires an argument list or (), [], or {} after type');
}

/** `new (int, int)[3]` makes an array of tuples, where `new (a, b)` calls a constructor. */
function atTargetTypedArguments(p: Cursor): boolean {
  if (!p.at('(')) return false;
  const end = scanList(p, p.index);
  return end === NOT_A_TYPE || p.kindAt(p.kindAt(end) === '?' ? end + 1 : end) !== '[';
}

function parseCreatedType(p: Cursor): TypeSyntax {
  if (!startsType(p)) return reportBareCreation(p);
  let type = parseElementType(p);
  for (;;) {
    if (isRankSpecifier(p, p.index) && p.kindAt(p.after(p.index)) === '?') type = parseRanks(p, type);
    if (!p.at('?') || !['(', '[', '{'].includes(p.peek().kind)) return type;
    type = { kind: 'nullableType', elementType: type, start: type.start, end: p.next().end };
  }
}

function parseArrayCreation(p: Cursor, start: number, element: TypeSyntax): Expression {
  let sizes: readonly Expression[] = NONE;
  let rank = p.token.partner - p.index;
  if (isRankSpecifier(p, p.index)) p.skip();
  else {
    p.next();
    sizes = p.list(']', startsExpression, parseExpression);
    rank = Math.max(sizes.length, 1);
  }
  const elementType = parseRanks(p, element);
  if (p.at('[')) p.error('CS0178', "Invalid rank specifier: expected ',' or ']'");
  const type = { kind: 'arrayType', elementType, rank, start: element.start, end: p.end } as const;
  const initializer = p.at('{') ? parseArrayInitializer(p) : null;
  if (!initializer && sizes.length === 0)
    p.error('CS1586', 'Array creation must have array size or array initializer', type);
  return { kind: 'arrayCreation', type, sizes, initializer, start, end: p.end };
}

function startsElement(p: Cursor): boolean {
  return p.at('{') || startsExpression(p);
}

/** What may follow the `=` of a variable or field. */
export function parseVariableInitializer(p: Cursor): Expression {
  return p.at('{') ? parseArrayInitializer(p) : parseExpression(p);
}

function parseArrayInitializer(p: Cursor): ArrayInitializer {
  const { start } = p;
  p.descend();
  p.expect('{');
  const elements = p.list('}', startsElement, parseVariableInitializer, true);
  return p.ascend({ kind: 'arrayInitializer', elements, start, end: p.end });
}

function atNamedValue(p: Cursor): boolean {
  return p.isName() && p.peek().kind === '=';
}

function parseAnonymousMember(p: Cursor): AnonymousMember {
  const { start } = p;
  const name = atNamedValue(p) ? p.identifier() : null;
  if (name) p.next();
  return { name, value: parseExpression(p), start, end: p.end };
}

export function parseInitializer(p: Cursor): Initializer {
  p.descend();
  const { start } = p.next();
  const entries = p.list('}', startsElement, parseInitializerEntry, true);
  const element = entries.find((entry) => entry.kind === 'elementInitializer');
  if (element && entries.some((entry) => entry.kind !== 'elementInitializer')) {
    p.error('CS0747', 'Invalid initializer member declarator', element);
  }
  return p.ascend({ kind: 'initializer', entries, start, end: p.end });
}

function parseInitializerEntry(p: Cursor): Initializer['entries'][number] {
  const { start } = p;
  if (atNamedValue(p)) {
    return {
      kind: 'memberInitializer',
      name: p.identifier(),
      value: parseAssignedValue(p),
      start,
      end: p.end,
    };
  }
  if (p.at('[') && p.kindAt(p.after(p.index)) === '=') {
    return {
      kind: 'indexInitializer',
      arguments: parseArguments(p),
      value: parseAssignedValue(p),
      start,
      end: p.end,
    };
  }
  const values = p.accept('{') ? p.list('}', startsExpression, parseExpression) : [parseExpression(p)];
  return { kind: 'elementInitializer', values, start, end: p.end };
}

function parseAssignedValue(p: Cursor): Expression | Initializer {
  p.expect('=');
  return p.at('{') ? parseInitializer(p) : parseExpression(p);
}

export function parseCollection(p: Cursor): Expression {
  const { start } = p.next();
  const elements = p.list(']', startsExpression, parseCollectionElement, true);
  return { kind: 'collection', elements, start, end: p.end };
}

function parseCollectionElement(p: Cursor): CollectionElement {
  const { start } = p;
  return { isSpread: p.accept('..'), value: parseExpression(p), start, end: p.end };
}
