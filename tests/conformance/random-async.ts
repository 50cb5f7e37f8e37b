import { below, seeded } from '../../labs/checker/seeded';
import { programJob } from '../../labs/hosts/jobs';
import type { Subject } from '../oracle/subjects';

export const PROGRAMS_PER_BATCH = 50;
const REAL_ATTEMPTS = 4;
const RECORDED_BATCHES = [0, 1, 2, 3, 4, 5];

/** Half the programs have no timers, and so only one possible order. */
export function usesTimers(seed: number): boolean {
  return seed % 2 === 1;
}

/** The body of an async function that prints a number at each point whose order could go wrong. */
function randomAsyncProgram(seed: number): string {
  const random = seeded(seed, 'plans');
  const oneOf = (...options) => options[below(random, options.length)]();
  const some = (most, make) => Array.from({ length: 1 + below(random, most) }, make);
  let labels = 0;
  let timersLeft = usesTimers(seed) ? 5 : 0;
  const log = (value = '') => `log(${++labels}${value && `, ${value}`})`;
  const delay = () => [0, 0, 1, 2, 3, 8][below(random, 6)];
  const timed = (make, otherwise) => () => (timersLeft-- > 0 ? make() : otherwise());
  const plain = () => `${++labels}`;

  const value = (depth) =>
    depth <= 0
      ? plain()
      : oneOf(
          plain,
          () => promise(depth - 1),
          () => promise(depth - 1),
          () => `shared[${below(random, 2)}].promise`,
          () =>
            `({ then(ok, fail) { ${log()}; ${oneOf(
              () => 'ok',
              () => 'ok',
              () => 'fail',
            )}(${value(depth - 1)}); } })`,
        );
  const ending = (depth) =>
    oneOf(
      () => '',
      () => `return ${value(depth)};`,
      () => `return ${value(depth)};`,
      () => `throw ${plain()};`,
    );
  const handler = (depth) =>
    oneOf(
      () => `(v) => { ${log('v')}; ${ending(depth)} }`,
      () => `(v) => { ${log('v')}; ${statements(depth, false)} }`,
      () => `async (v) => { ${log('v')}; ${statements(depth, true)} ${ending(depth)} }`,
    );

  const promise = (depth) =>
    depth <= 0
      ? oneOf(
          () => `Promise.resolve(${plain()})`,
          () => `Promise.resolve(${plain()})`,
          () => `Promise.reject(${plain()})`,
        )
      : oneOf(
          () => `Promise.resolve(${value(depth)})`,
          () => `new Promise((ok) => { ${log()}; ok(${value(depth)}); })`,
          () => `${promise(depth - 1)}.then(${handler(depth - 1)})`,
          () => `${promise(depth - 1)}.then(${handler(depth - 1)}, ${handler(depth - 1)})`,
          () => `${promise(depth - 1)}.catch(${handler(depth - 1)})`,
          () => `${promise(depth - 1)}.finally(${handler(depth - 1)})`,
          () =>
            `Promise.${['all', 'race', 'any', 'allSettled'][below(random, 4)]}([${some(3, () => value(depth - 1))}])`,
          () => `(async () => { ${statements(depth - 1, true)} ${ending(depth)} })()`,
          () => `Promise.try(${handler(depth - 1)})`,
          () => `Array.fromAsync(${iterable(depth - 1)})`,
          timed(
            () => `new Promise((ok) => setTimeout(ok, ${delay()}, ${plain()}))`,
            () => promise(0),
          ),
          timed(
            () =>
              `sleep(${delay()}, ${plain()}${oneOf(
                () => '',
                () => ', { signal: controller.signal }',
              )})`,
            () => promise(0),
          ),
          () => `once(emitter, 'event')`,
        );

  const generator = (depth) => {
    const step = () =>
      oneOf(
        () => `yield ${value(depth)};`,
        () => `${log(`yield ${plain()}`)};`,
        () => `await ${value(depth)};`,
        () => (depth > 0 ? `yield* ${iterable(depth - 1)};` : ''),
      );
    const cleanUp = oneOf(
      () => '',
      () => `await ${plain()};`,
      () => `yield ${plain()};`,
    );
    return `(async function* () { try { ${some(3, step).join(' ')} ${ending(depth)} } finally { ${log()}; ${cleanUp} } })()`;
  };
  const iterable = (depth) =>
    oneOf(
      () => generator(depth),
      () => generator(depth),
      () => `[${some(3, () => value(depth))}]`,
    );

  const callback = (depth) => `() => { ${log()}; ${statements(depth - 1, false)} }`;
  const anywhere = (depth) => [
    () => `${promise(depth)}.then((v) => ${log('v')}, (e) => ${log('e')});`,
    () => `${promise(depth)}.then((v) => ${log('v')}, (e) => ${log('e')});`,
    () => `${promise(depth)};`,
    () => `queueMicrotask(${callback(depth)});`,
    () => `process.nextTick(${callback(depth)});`,
    () => `setImmediate(${callback(depth)});`,
    timed(
      () => `timers.push(setTimeout(${callback(depth)}, ${delay()}));`,
      () => `${log()};`,
    ),
    timed(
      () =>
        `{ let left = 2; const id = setInterval(() => { ${log()}; if (--left === 0) clearInterval(id); }, ${delay()}); }`,
      () => `${log()};`,
    ),
    () =>
      oneOf(
        () => 'clearTimeout(timers.pop());',
        () => 'controller.abort(0);',
        () => `emitter.emit('event', ${plain()});`,
      ),
    () =>
      `shared[${below(random, 2)}].${oneOf(
        () => 'resolve',
        () => 'resolve',
        () => 'reject',
      )}(${plain()});`,
    () =>
      `{ const g = ${generator(depth - 1)}; ${some(
        4,
        () =>
          `g.${oneOf(
            () => 'next',
            () => 'next',
            () => 'return',
            () => 'throw',
          )}(${value(depth - 1)}).then((v) => ${log('v')}, (e) => ${log('e')});`,
      ).join(' ')} }`,
  ];
  const whenAsync = (depth) => [
    () => `${log(`await ${value(depth)}`)};`,
    () => `${log(`await ${value(depth)}`)};`,
    () => `try { await ${value(depth)}; } catch (e) { ${log('e')}; } finally { ${log()}; }`,
    () =>
      `for await (const v of ${iterable(depth - 1)}) { ${log('v')}; ${oneOf(
        () => '',
        () => 'break;',
        () => `await ${plain()};`,
        () => `throw ${plain()};`,
      )} }`,
    () =>
      `{ await using r = ${oneOf(
        () => 'null',
        () => `{ [Symbol.dispose]() { ${log()}; } }`,
        () => `{ [Symbol.asyncDispose]: ${handler(depth - 1)} }`,
      )}; ${log()}; }`,
  ];
  const statements = (depth, canAwait) =>
    depth <= 0
      ? canAwait
        ? `await ${plain()}; ${log()};`
        : ''
      : some(2, () => oneOf(...anywhere(depth), ...(canAwait ? whenAsync(depth) : []))).join(' ');

  // A ruler of ticks, against which an extra or a missing one shows.
  const ruler = `(async () => { for (let tick = 0; tick < 12; tick++) { await 0; log('t'); } })();`;
  return [ruler, ...some(3, () => statements(3, false)), statements(3, true)].join('\n');
}

/**
 * Runs the programs one after another in one process, each from an empty event loop, and prints a line for
 * each. One with timers is run `attempts` times and the quickest is printed, as the least disturbed.
 */
export function batchSource(seeds: number[], attempts = 1): string {
  const entries = seeds.map(
    (seed) => `[${usesTimers(seed) ? attempts : 1}, async () => {\n${randomAsyncProgram(seed)}\n}]`,
  );
  return `import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
let words, began, shared, timers, controller, emitter, runs = [];
const show = (v) => (v instanceof Error ? v.name : JSON.stringify(v));
const log = (label, ...values) => void words.push([label, ...values.map(show)].join(':'));
const programs = [${entries}];
process.on('unhandledRejection', (reason) => log('unhandled', reason));
process.on('beforeExit', () => {
  if (words && runs.push({ words, took: performance.now() - began }) === programs[0][0]) {
    console.log(runs.splice(0).sort((a, b) => a.took - b.took)[0].words.join(' '));
    programs.shift();
  }
  words = programs.length > 0 ? [] : null;
  if (!words) return;
  [began, shared, timers] = [performance.now(), [Promise.withResolvers(), Promise.withResolvers()], []];
  [controller, emitter] = [new AbortController(), new EventEmitter().setMaxListeners(0)];
  setImmediate(() => Promise.resolve().then(programs[0][1]));
});
`;
}

export function seedsOfBatch(batch: number): number[] {
  return Array.from({ length: PROGRAMS_PER_BATCH }, (_, index) => batch * PROGRAMS_PER_BATCH + index);
}

export function asyncSubject(id: string, seeds: number[]): Subject {
  return {
    id: `async-programs/${id}`,
    job: programJob('typescript', 'random.mjs', batchSource(seeds, REAL_ATTEMPTS)),
    claim: 'racy',
  };
}

export function recordedAsyncSubjects() {
  return RECORDED_BATCHES.map((batch) => ({ ...asyncSubject(`batch-${batch}`, seedsOfBatch(batch)), batch }));
}
