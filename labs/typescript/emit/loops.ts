import type * as t from '@babel/types';
import { isCall, lastName, runsAny, type Node } from '../syntax-tree';
import { mayChangeState, onlyReadsClock } from './effects';
import type { Emitter } from './emitter';
import { ERROR, hook, RESERVED_PREFIX } from './reserved';
import { emitBinding, withResources } from './statements';

const LOOP = `${RESERVED_PREFIX}loop`;
const ITEM = `${RESERVED_PREFIX}item`;

export function isLoop(node: Node): node is t.Loop {
  return /^(While|DoWhile|For|ForIn|ForOf)Statement$/.test(node.type);
}

export function emitLoop(emitter: Emitter, node: t.Loop, labels: string): string {
  const { context } = emitter;
  const { inOpenLoop, controlsLoop } = context;
  const text =
    'right' in node ? emitIteration(emitter, node, labels) : emitConditional(emitter, node, labels);
  Object.assign(context, { inOpenLoop, controlsLoop, standing: null });
  return `{${text}}`;
}

/** The first part of `for (let i = 0; i < n; i++) {}`, the usual way to hold the thread in a demonstration. */
function emitIdleCounter(emitter: Emitter, node: t.Loop): string | null {
  if (node.type !== 'ForStatement') return null;
  const { init, test, update, body } = node;
  const isEmpty =
    body.type === 'EmptyStatement' || (body.type === 'BlockStatement' && body.body.length === 0);
  if (!isEmpty || init?.type !== 'VariableDeclaration' || init.declarations.length !== 1) return null;
  const [{ id, init: first }] = init.declarations;
  if (id.type !== 'Identifier' || first?.type !== 'NumericLiteral' || !Number.isInteger(first.value))
    return null;
  const isCounter = (other: Node): boolean => other.type === 'Identifier' && other.name === id.name;
  if (update?.type !== 'UpdateExpression' || update.operator !== '++' || !isCounter(update.argument))
    return null;
  if (test?.type !== 'BinaryExpression' || !/^<=?$/.test(test.operator) || !isCounter(test.left)) return null;
  const { right } = test;
  if (isCounter(right) || (right.type !== 'NumericLiteral' && right.type !== 'Identifier')) return null;
  return `${init.kind} ${id.name}=${hook('countFrom', first.value, emitter.text(right))}`;
}

/** `while`, `do` and the three-part `for`. */
function emitConditional(
  emitter: Emitter,
  node: t.WhileStatement | t.DoWhileStatement | t.ForStatement,
  labels: string,
): string {
  const { context } = emitter;
  const counted = node.type === 'ForStatement' ? node.update : null;
  const init = node.type === 'ForStatement' ? node.init : null;
  const opening = init ? `${emitter.step(init)};` : '';
  const initText = init ? (emitIdleCounter(emitter, node) ?? emitter.text(init).replace(/;$/, '')) : '';

  const breaks = runsAny(node.body, ({ type }) => type === 'BreakStatement' || type === 'ReturnStatement');
  const bodyWaits = (!counted || breaks) && onlyReadsClock(node.body);
  const mayBusyWait = bodyWaits || (!!node.test && runsAny(node.test, isCall));
  context.inOpenLoop ||= !counted;
  context.controlsLoop = mayBusyWait;
  const point = (context.standing = emitter.point(node.test ?? node));
  const changes = counted || (node.test && mayChangeState(node.test)) ? [hook('change', point)] : [];
  const test = [
    ...changes,
    ...(counted ? [] : [hook('turn', LOOP)]),
    node.test ? emitter.text(node.test) : 'true',
  ].join(',');
  context.controlsLoop = bodyWaits;
  const update = counted ? emitter.text(counted) : '';
  const body = emitter.text(node.body);

  const loop =
    labels +
    (node.type === 'DoWhileStatement'
      ? `do ${body} while(${test})`
      : `for(${initText};${test};${update})${body}`);
  const watched = mayBusyWait ? `try{${loop}}finally{${hook('loopEnded')}}` : loop;
  return `${opening}${counted ? '' : `const ${LOOP}=${hook('loop', point)};`}${withResources(emitter, [init], watched)}`;
}

/** `for in`, `for of` and `for await`. */
function emitIteration(emitter: Emitter, node: t.ForInStatement | t.ForOfStatement, labels: string): string {
  const { context } = emitter;
  const { left } = node;
  const opening = emitter.step(node, node.right);
  const source = emitter.text(node.right);
  const awaits = node.type === 'ForOfStatement' && node.await;
  context.inOpenLoop ||= awaits;
  const point = emitter.point(node);
  const value = awaits ? `${LOOP}.value` : ITEM;
  const bind =
    left.type === 'VariableDeclaration'
      ? emitBinding(emitter, left, left.declarations[0].id, value)
      : `(${emitter.text(left)}=${value})`;
  const turn = `{${hook('change', point)};${withResources(emitter, [left], `${bind};${emitter.text(node.body)}`)}}`;
  if (!awaits)
    return `${opening};${labels}for(const ${ITEM} ${node.type === 'ForOfStatement' ? 'of' : 'in'} ${source})${turn}`;

  context.awaits = true;
  const name = lastName(node.right);
  const loop = `new ${hook('AsyncLoop', source, point, name ? JSON.stringify(name) : 'void 0')}`;
  return (
    `${opening};const ${LOOP}=${loop};try{${labels}while(yield* ${LOOP}.advance())${turn}}` +
    `catch(${ERROR}){yield* ${LOOP}.abandon(${ERROR})}finally{yield* ${LOOP}.close()}`
  );
}
