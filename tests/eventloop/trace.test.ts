import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../labs/core/program';
import { compile, LIKELIEST, run, SLEEP } from './harness';

const STORE = `import { EventEmitter } from 'node:events';
${SLEEP}
class Store extends EventEmitter {
  set(value) { this.emit('change', value); }
}
const store = new Store();
const ready = Promise.withResolvers();
store.on('change', (value) => (value === 1 ? store.set(2) : ready.resolve()));
process.nextTick(function tick() {});
setImmediate(function soon() {});
clearTimeout(setTimeout(function never() {}, 500));
sleep(20).then(() => store.set(1));
await ready.promise;`;

test('listeners are drawn inside emit, and a resolved promise resumes its waiter from an empty stack', () => {
  const { frames, events } = run(STORE).trace;
  const start = frames.findIndex(({ label }) => label === 'then callback');
  expect(frames.slice(start).map(({ depth, label, arrival }) => [depth, label, arrival?.how])).toEqual([
    [0, 'then callback', 'microtask'],
    [1, 'Store.set', undefined],
    [2, "emit('change')", undefined],
    [3, "'change' listener", 'inlined'],
    [4, 'Store.set', undefined],
    [5, "emit('change')", undefined],
    [6, "'change' listener", 'inlined'],
    [0, 'top level of answer.ts', 'microtask'],
  ]);
  expect(events.map(({ text }) => text)).toContain(
    "`Store.set` is entered again while its earlier call is still inside `emit('change')`.",
  );
});

test('each job has an entry in its lane, and an edge from what queued it to where it ran', () => {
  const { entries, lanes, edges, subjects } = run(STORE).trace;
  expect(entries.map(({ lane, label, fate }) => [lanes[lane].name, label, fate])).toEqual([
    ['nextTick queue', 'tick', 'ran'],
    ['Task queue', 'soon', 'ran'],
    ['Timers', 'never (500 ms)', 'cancelled'],
    ['Timers', 'setTimeout in sleep (20 ms)', 'ran'],
    ['Microtask queue', 'then callback', 'ran'],
    ['Microtask queue', 'rest of top level of answer.ts', 'ran'],
  ]);
  for (const { from, to } of entries.filter(({ fate }) => fate === 'ran')) {
    expect(edges).toContainEqual(expect.objectContaining({ from, to }));
  }
  expect(subjects.map(({ name, changes }) => [name, changes.at(-1).state])).toEqual([
    ['ready', 'fulfilled'],
    ["'change' listener", 'attached'],
    ['promise in sleep', 'fulfilled'],
  ]);
});

test('a late timer says how late it is', () => {
  const { trace } = run('setTimeout(() => {}, 10);\nconst end = Date.now() + 60;\nwhile (Date.now() < end);');
  expect(trace.events.map(({ text }) => text)).toContainEqual(
    expect.stringMatching(/^The 10 ms timer from line 1 fires, 50(\.\d)? ms late\.$/),
  );
});

test('recording a trace changes nothing else, and runs none of the getters of the program', () => {
  const program = compile(`${STORE}
    const spy = { get name() { console.log('name'); }, get message() { console.log('message'); } };
    await new Promise((resolve) => resolve(spy));
    await new Promise(() => {});`);
  const [traced, plain] = [true, false].map((record) => program.run(LIKELIEST, DEFAULT_SETTINGS, record));
  expect({ ...traced, trace: null }).toEqual(plain);
});

test('a failed expectation ends the story with the guilty calls still on the stack', () => {
  const scenario = `import { visit } from './answer.ts'; import { expect } from './expect.ts';
    visit(function judge() { expect(false, 'Too soon.'); });`;
  const { events, frames, entries } = run('export function visit(call) { call(); }', scenario).trace;
  const open = frames.filter(({ to, owner }) => to === events.length && owner !== 'prop');
  expect(open.map(({ label }) => label)).toEqual(['top level of scenario.ts', 'visit', 'judge']);
  expect(events.at(-1)).toMatchObject({ kind: 'failure', text: 'Too soon.' });
  expect(entries).toEqual([]);
});

test('an event that nobody hears has a frame that says so', () => {
  const { frames } = run(
    `import { EventEmitter } from 'node:events'; new EventEmitter().emit('ready');`,
  ).trace;
  expect(frames.at(-1).label).toBe("emit('ready'): no listener");
});

test('a lost event and a second resolve are marked as unheard, and a listener is drawn until it is removed', () => {
  const { events, subjects } = run(`import { EventEmitter } from 'node:events';
    const emitter = new EventEmitter();
    const ready = Promise.withResolvers();
    emitter.emit('ready');
    emitter.once('ready', ready.resolve);
    emitter.emit('ready');
    ready.resolve();`).trace;
  expect(events.filter(({ kind }) => kind === 'unheard').map(({ at }) => at.line)).toEqual([4, 7]);
  const listener = subjects.find(({ kind }) => kind === 'subscription');
  expect(listener.changes.map(({ state }) => state)).toEqual(['attached', 'removed']);
});
