import type { LabDefinition } from '../../checker/lab';
import { noPolling } from '../event-loop-rules';

export default {
  title: 'Keep the cart whole',
  fileName: 'cart.ts',
  goals: [
    'Whenever a listener runs, `total` is the sum of `items`. A listener may call `add`, and that item counts too.',
    'Every listener hears of every item once, in the order of `items`: during `add`, in a microtask or on the next turn of the event loop, but not after a delay.',
    'When a call to `add` from outside a listener returns, the item is in `items` and `total`.',
  ],
  props: ['expect.ts', 'chance.ts', 'observe.ts'],
  rules: noPolling(
    'Listeners should hear of an item as soon as the cart is whole, not when a delay runs out.',
    200,
  ),
  starterFails: { kind: 'expectation', messageIncludes: 'half updated' },
  hints: [
    'Look at the call stack at the moment of failure. How many calls to `add` are on it, and which line has each reached?',
    '`emit` runs every listener before it returns, so the last line of `add` has not run when they look at the cart or call `add` again.',
    'Update `items` and `total` first. Then raise the event from `queueMicrotask`, so that no listener runs inside `add`.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'out of turn' },
      hints: [
        'The total is right now. Follow the first event: which listeners had heard it when the second event was raised?',
        'The first listener calls `add`, whose `emit` reaches the second listener while the outer `emit` is still on its way there.',
        'Let one event finish before the next starts. Raise each from `queueMicrotask`, or keep a queue that only the outermost `add` empties.',
      ],
    },
    {
      when: { messageIncludes: 'items that were added' },
      hints: [
        'Find the call to `add` that a listener made. What became of its item, and of its event?',
        'A flag can tell you that a call is nested, but the nested call still has to be honoured.',
        'Always update the cart. Put the event in a queue, your own or the microtask queue, in place of dropping it.',
      ],
    },
    {
      when: { messageIncludes: 'add returned before' },
      hints: [
        'The caller reads the cart on the line after `add`. What has happened by then?',
        'Only the listeners need to wait. The change itself can be made at once.',
        'Change `items` and `total` in `add`, and put only the `emit` inside `queueMicrotask`.',
      ],
    },
    {
      when: { code: 'polled' },
      hints: [
        'What is the delay waiting for?',
        'Listeners only need the current call to have finished, and that takes no time.',
        'Use `queueMicrotask` in place of the timer.',
      ],
    },
  ],
} satisfies LabDefinition;
