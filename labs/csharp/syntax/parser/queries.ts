import type {
  Expression,
  FromClause,
  GroupClause,
  OrderByClause,
  Query,
  QueryBody,
  QueryClause,
  SelectClause,
} from '../tree';
import type { Cursor } from './cursor';
import { parseExpression } from './expressions';
import { parseType } from './types';

export function parseQuery(p: Cursor): Query {
  const { start, inQuery } = p;
  p.inQuery = true;
  const from = parseFrom(p);
  const body = parseBody(p);
  p.inQuery = inQuery;
  return { kind: 'query', from, body, start, end: p.end };
}

/** The `from` or `join`, and `Type name in source`. */
function parseFrom(p: Cursor): FromClause {
  const { start } = p.next();
  const type = p.peek().kind === 'in' ? null : parseType(p);
  const name = p.identifier();
  p.expect('in');
  return { kind: 'fromClause', type, name, source: parseExpression(p), start, end: p.end };
}

function parseAfterWord(p: Cursor, word: string, code: string): Expression {
  if (!p.acceptWord(word)) p.missing(code, `Expected contextual keyword '${word}'`);
  return parseExpression(p);
}

function parseBody(p: Cursor): QueryBody {
  p.descend();
  const clauses: QueryClause[] = [];
  for (let clause = parseClause(p); clause; clause = parseClause(p)) clauses.push(clause);
  const result = parseResult(p);
  const continuation = p.acceptWord('into') ? { name: p.identifier(), body: parseBody(p) } : null;
  return p.ascend({ clauses, result, continuation });
}

function parseClause(p: Cursor): QueryClause | null {
  const { start } = p;
  if (p.atWord('from')) return parseFrom(p);
  if (p.acceptWord('where')) return { kind: 'whereClause', condition: parseExpression(p), start, end: p.end };
  if (p.acceptWord('let')) {
    const name = p.identifier();
    p.expect('=');
    return { kind: 'letClause', name, value: parseExpression(p), start, end: p.end };
  }
  if (p.atWord('join')) {
    const { type, name, source } = parseFrom(p);
    const outerKey = parseAfterWord(p, 'on', 'CS0743');
    const innerKey = parseAfterWord(p, 'equals', 'CS0744');
    const into = p.acceptWord('into') ? p.identifier() : null;
    return { kind: 'joinClause', type, name, source, outerKey, innerKey, into, start, end: p.end };
  }
  if (!p.acceptWord('orderby')) return null;
  const orderings: OrderByClause['orderings'][number][] = [];
  do
    orderings.push({
      key: parseExpression(p),
      descending: !p.acceptWord('ascending') && p.acceptWord('descending'),
    });
  while (p.accept(','));
  return { kind: 'orderByClause', orderings, start, end: p.end };
}

function parseResult(p: Cursor): SelectClause | GroupClause {
  const { start } = p;
  if (p.acceptWord('group')) {
    return {
      kind: 'groupClause',
      value: parseExpression(p),
      key: parseAfterWord(p, 'by', 'CS0745'),
      start,
      end: p.end,
    };
  }
  const value = p.acceptWord('select')
    ? parseExpression(p)
    : p.missing('CS0742', 'A query body must end with a select clause or a group clause');
  return { kind: 'selectClause', value, start, end: p.end };
}
