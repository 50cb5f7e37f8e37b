import { libraryType } from '../../dotnet/objects';
import { enterLock, exitLock } from '../../dotnet/threading/monitor';
import type { BoundCatch, BoundLock, BoundTry } from '../binding/bound-statements';
import { Handler, findHandler } from '../runtime/handlers';
import { someNode } from './bound-walk';
import { emitExpression } from './expressions';
import { capturedNames } from './functions';
import { type Code, literal } from './linker';
import type { Scope } from './scope';
import { emitStatement } from './statements';
import { emitType } from './types';
import { declareLocals, emitVariable } from './variables';

export function emitTry(scope: Scope, node: BoundTry): Code {
  const body = node.catches.length > 0 ? emitCatches(scope, node) : emitStatement(scope, node.body);
  if (!node.finally) return body;
  const cleanup = emitStatement(scope, node.finally);
  if (!scope.bound?.symbol.isAsync || !someNode(node.finally, ({ kind }) => kind === 'await')) {
    return withFinally(scope, body, cleanup);
  }
  // A `finally` that awaits is compiled as a catch of everything, so outer filters run after it.
  const handler = scope.fresh('handler');
  const open = scope.create(Handler, `[{ type: ${scope.link(libraryType('Exception'))} }]`);
  return `{ const ${handler} = ${open}; ${withFinally(scope, body, `${handler}.close(); ${cleanup}`)} }`;
}

function withFinally(scope: Scope, body: Code, cleanup: Code): Code {
  const search = scope.module.hasFilters
    ? `catch (thrown) { yield* ${scope.call(findHandler, 'thrown')}; }`
    : '';
  return `try { ${body} } ${search} finally { if (!m.ended) { ${cleanup} } }`;
}

function emitCatches(scope: Scope, { body, catches }: BoundTry): Code {
  const [handler, caught] = [scope.fresh('handler'), scope.fresh('caught')];
  const clauses = catches.map(
    (clause) => `{ type: ${emitType(scope, clause.exceptionType)}, filter: ${emitFilter(scope, clause)} }`,
  );
  const guarded = `try { ${emitStatement(scope, body)} } finally { ${handler}.close(); }`;
  const outerCaught = scope.caught;
  scope.caught = caught;
  const branches = catches.map(({ variable, filter, body: handling, span }, index) => {
    const bind = variable && !filter ? `${emitVariable(scope, variable)} = ${caught};` : '';
    return `case ${index}: { ${scope.at(span)} ${bind} ${emitStatement(scope, handling)} } break;`;
  });
  scope.caught = outerCaught;
  return `{ ${declareLocals(
    scope,
    catches.flatMap(({ locals }) => locals),
  )}
    const ${handler} = ${scope.create(Handler, `[${clauses.join(', ')}]`)};
    try { ${guarded} } catch (${caught}) { switch (yield* ${handler}.receive(${caught})) { ${branches.join('\n')} } } }`;
}

/** A filter's generator is declared once, as a lambda's is, so it hands back the variables that it may have set. */
function emitFilter(outer: Scope, { filter, variable }: BoundCatch): Code {
  if (!filter) return 'undefined';
  const scope = outer.nested();
  const test = emitExpression(scope, filter);
  const bind = variable ? `${emitVariable(scope, variable)} = thrown;` : '';
  outer.useAll(scope.freeNames);
  const parameters = capturedNames(scope).join(', ');
  const variables = `[${scope.freeNames.filter((name) => name.startsWith('v_')).join(', ')}]`;
  const body = `${scope.declareScratch()} try { ${bind} return ${test}; } finally { giveBack(${variables}); }`;
  const generator = scope.module.hoist(`function* (thrown, giveBack, ${parameters}) { ${body} }`);
  return `(thrown) => ${generator}(thrown, (values) => { ${variables} = values; }, ${parameters})`;
}

export function emitLock(scope: Scope, { gate, body, span }: BoundLock): Code {
  const held = scope.fresh('gate');
  const text = scope.tree?.file.text.slice(gate.span.start, gate.span.end) ?? 'lock';
  const enter = `${scope.at(span)} const ${held} = ${emitExpression(scope, gate)}; yield* ${scope.call(enterLock, held, literal(text))};`;
  return `{ ${enter} ${withFinally(scope, emitStatement(scope, body), `${scope.call(exitLock, held)};`)} }`;
}
