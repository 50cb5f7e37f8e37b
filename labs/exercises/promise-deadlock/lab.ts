import type { LabDefinition } from '../../checker/lab';
import { noPolling } from '../event-loop-rules';

export default {
  title: 'Measure the whole tree',
  fileName: 'disk-usage.ts',
  goals: [
    '`sizeOf` gives the size of a tree of any depth or width, and reads each folder once. A read may take seconds.',
    'No more than `limit` reads run at a time, counting all callers. A folder with many subfolders uses the whole limit.',
    'A failed read rejects `sizeOf` with that error, and is not retried. Other calls still work, a later one for the same folder included.',
    'Nothing sleeps or polls.',
  ],
  props: ['expect.ts', 'chance.ts', 'observe.ts'],
  rules: noPolling('A job that finishes knows that its slot is free, and can hand it on at once.'),
  starterFails: { kind: 'deadlock' },
  hints: [
    'At the end, no read is running and yet no slot is free. Who holds the slots, and what are they waiting for?',
    'A folder keeps its slot until its subfolders are measured, and each of those needs a slot. Which line needs the limit at all?',
    'Pass only the read to the limiter: `await this.#limiter.run(() => this.#read(path))`. Measure the subfolders after that has returned.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'reads ran at once' },
      hints: [
        'The deadlock has gone, and so has the protection. Which reads got past the limit?',
        'The limit is the server’s, so every read of every caller has to go through one limiter of that size. What has to change is how long a slot is held.',
        'Keep `new Limiter(limit)`, and wrap only `this.#read(path)` in `run`.',
      ],
    },
    {
      when: { messageIncludes: 'ever ran together' },
      hints: [
        'Look at the reads of `/photos`. How many could have run side by side?',
        'An `await` inside a loop starts each subfolder only when the one before has finished. If you changed the limiter, check too that a failed job gives its slot back.',
        'Start every subfolder with `map` and await `Promise.all`. The limiter will queue the reads that do not fit.',
      ],
    },
    {
      when: { messageIncludes: 'did not reject' },
      hints: [
        'Follow the error from the read of a subfolder of `/private`. Where does it stop?',
        'A size that leaves out a folder is a wrong answer that looks right. The caller needs the error.',
        'Let the rejection pass through `Promise.all`, and give the slot back in a `finally`.',
      ],
    },
    {
      when: { messageIncludes: 'could be read' },
      hints: [
        'Every read of this call succeeded, or would have. Where did its error come from?',
        'A failure belongs to the call whose read failed. It should not be remembered, or be caused by a busy limiter.',
        'Keep nothing between calls but the limiter, and wrap only `this.#read(path)` in `run`.',
      ],
    },
    {
      when: { code: 'polled' },
      hints: [
        'What wakes a waiting job now: a free slot, or the clock?',
        'The original `Limiter` was sound. The fault was in what `sizeOf` asked it to run.',
        'Keep the queue of waiting jobs, and wrap only `this.#read(path)` in `run`.',
      ],
    },
    {
      when: { kind: 'exception' },
      hints: [
        'A read failed. Was anything awaiting that subfolder’s promise at that moment?',
        'If you start every subfolder and then await them one by one, a later one can fail while nothing is listening.',
        'Hand all of the promises to `Promise.all` at once.',
      ],
    },
    {
      when: { messageIncludes: 'but sizeOf gave' },
      hints: [
        'The call finishes now. Which folders’ bytes went into its total, and which did not?',
        'A total that lives across an `await` can be changed meanwhile, by a sibling or by another caller.',
        'Have each call return its own size: `folder.bytes` plus the results of `Promise.all`.',
      ],
    },
  ],
} satisfies LabDefinition;
