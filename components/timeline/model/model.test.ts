import { expect, test } from 'vitest';
import { TraceRecorder } from '@/labs/core/recorder';
import { layAxis, stepAt } from './axis';
import { readMeters } from './meters';
import { indexMoments } from './moment';
import { arrangeRows, SIZES } from './rows';
import { arrivalAt, neighbour, tellStory } from './story';
import { waitChainsOf } from './wait-chain';

const at = (line) => ({ file: 'A.cs', line });

/** A reader completes a task, its caller is inlined and spins for a second, and a job waits all the while. */
function capturedReader() {
  let now = 0;
  const recorder = new TraceRecorder('dotnet', () => now);
  const [reader, queue] = [recorder.addLane('Reader', 'thread'), recorder.addLane('Queue', 'queue')];
  recorder.setState(reader, 'running');
  recorder.enter(reader, 'Read', 'learner');
  const task = recorder.addSubject('reply', 'task', 'Waiting', 'pending');
  recorder.event('line', reader, at(1));
  recorder.enter(reader, 'Socket', 'prop');
  recorder.event('line', reader, at(50));
  recorder.leave(reader);
  recorder.enter(reader, 'SetResult', 'library');
  recorder.change(task, 'Done', 'good');
  recorder.event('complete', reader, at(2), 'Completes.');
  recorder.enter(reader, 'Caller', 'scenario', { how: 'inlined', why: 'No context.' });
  const job = recorder.enqueue(queue, 'job');
  recorder.setState(reader, 'spinning');
  recorder.event('resume', reader, at(9), 'Resumes.');
  now = 1_000_000;
  recorder.dequeue(job, 'ran');
  recorder.setState(reader, 'waiting');
  recorder.count('sent', 6);
  recorder.event('output', reader, at(10), 'hi\n');
  now = 4_000_000;
  return recorder.finish();
}

const trace = capturedReader();

test('each step has the stacks, queues, tasks and output of its own moment', () => {
  const summary = (step) => {
    const { stacks, queues, subjects, output } = indexMoments(trace)(step);
    const stack = stacks.shown[0].frames.shown.map(({ frame, at }) => `${frame.label}:${at.line}`);
    return [stack.join(' '), queues[0].entries.total, subjects.shown[0].change.state, output.text];
  };
  expect([0, 3, 4].map(summary)).toEqual([
    ['Read:1', 0, 'Waiting', ''],
    ['Caller:9 SetResult:2 Read:1', 1, 'Done', ''],
    ['Caller:10 SetResult:2 Read:1', 0, 'Done', 'hi\n'],
  ]);
});

test('an inlined continuation is drawn inside the call that completed the task, and props are left out', () => {
  const [lane] = arrangeRows(trace).lanes;
  expect(lane.frames.items.map(({ frame, depth, inside }) => [frame.label, depth, inside])).toEqual([
    ['Read', 0, 2],
    ['SetResult', 1, 1],
    ['Caller', 2, 0],
  ]);
  expect(lane.height).toBeGreaterThan(SIZES.band + 3 * SIZES.frame);
  expect([arrivalAt(trace, 3), arrivalAt(trace, 4)]).toEqual([{ how: 'inlined', why: 'No context.' }, null]);
});

test('seconds of waiting take little more room than a step, and every step can be pointed at', () => {
  const axis = layAxis(trace, arrangeRows(trace));
  expect(axis.gaps.map(({ duration }) => duration)).toEqual([1_000_000, 3_000_000]);
  expect(Math.max(...axis.gaps.map(({ left, right }) => right - left))).toBeLessThanOrEqual(80);
  expect(trace.events.map((_, step) => stepAt(axis, axis.starts[step] + 1))).toEqual([0, 1, 2, 3, 4]);
});

test('stepping passes over the plain lines of props, both ways', () => {
  const { stops } = tellStory(trace);
  expect([
    neighbour(stops, 0, 1),
    neighbour(stops, 2, -1),
    neighbour(stops, 4, 1),
    neighbour(stops, 0, -1),
  ]).toEqual([2, 0, 4, 0]);
});

test('the meters run on true time', () => {
  const { cpu, rates } = readMeters(trace);
  expect(cpu.average).toBeCloseTo(0.25);
  expect(rates).toMatchObject([{ name: 'sent', average: 1.5 }]);
});

test.each([
  ['a cycle, from its blocked thread and without bystanders', [[1], [2], [1]], [['c', 'b']], true],
  ['a thread that waits for itself', [[2], [2], [2]], [['c']], true],
  ['each dead end once', [[2], [2], []], [['a', 'c']], false],
  ['separate dead ends', [[], [2], []], [['a'], ['b', 'c']], false],
])('waits are drawn as %s', (_, waits, names, closed) => {
  const waiters = waits.map((waitsFor, index) => ({
    name: 'abc'[index],
    lane: index === 2 ? 0 : null,
    waitsFor,
  }));
  const chains = waitChainsOf(waiters);
  expect([chains.map(({ links }) => links.map(({ name }) => name)), chains[0].closed]).toEqual([
    names,
    closed,
  ]);
});
