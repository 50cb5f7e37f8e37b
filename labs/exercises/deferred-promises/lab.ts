import type { LabDefinition } from '../../checker/lab';
import { NO_TIMER_LEFT, noPolling } from '../event-loop-rules';

export default {
  title: 'Give each caller its own reply',
  fileName: 'client.ts',
  goals: [
    'Each request is sent at once, even if another has the same query, and settles with its own reply: the result, or a rejection with the error. Replies come in any order, and may take seconds.',
    'A reply that nobody is waiting for is ignored.',
    'When the socket closes, every waiting request rejects at once, and so does every later one.',
    'A finished request leaves no listener on the socket and no timer running, and nothing polls.',
  ],
  props: ['expect.ts', 'chance.ts', 'observe.ts'],
  rules: [
    ...noPolling(
      'The socket says when a reply has come and when none can, so there is nothing for a clock to do.',
    ),
    NO_TIMER_LEFT,
  ],
  starterFails: { kind: 'expectation', messageIncludes: 'was given' },
  hints: [
    'Step to the first reply. Which request is it for, and which promise does it resolve?',
    '`shift` assumes that replies come in the order of the requests. Each reply says which request it belongs to.',
    'Keep the deferred promises in a `Map` by id. In `#receive`, look up `reply.id`, delete the entry and settle it.',
  ],
  hintsByFailure: [
    {
      when: { code: 'left-running' },
      hints: [
        'Find the timer that is still in the timers lane at the end. What is it for?',
        '`unref` lets the process exit, but the timer goes on. A request that has settled has no use for it.',
        'Remove the timer, or call `clearTimeout` in a `finally`.',
      ],
    },
    {
      when: { messageIncludes: 'made after the socket closed' },
      hints: [
        'The last request was made after the `close` event. What is left that could settle it?',
        'An event is heard once. A caller who comes later can only learn of it from state that you keep.',
        'Set a flag in the `close` listener, and have `request` return a rejected promise when it is set.',
      ],
    },
    {
      when: { messageIncludes: 'The socket closed' },
      hints: [
        'Look at the promises that were waiting when the socket closed. Who will settle them, and how?',
        'No reply can come now, and an empty result would pass for a real one. Whoever holds `reject` has to call it.',
        'Listen for `close` in the constructor. Reject every entry in the map, clear it, and remember that the socket has closed.',
      ],
    },
    ...['not its own', 'the same id'].map((messageIncludes) => ({
      when: { messageIncludes },
      hints: [
        'Compare the ids of the requests. Can a reply be taken for another request’s?',
        'The server can repeat an old reply. If ids are reused, that looks like the answer to a new request.',
        'Take ids from a counter that only goes up, and settle a request only on its own reply or on `close`.',
      ] as const,
    })),
    {
      when: { messageIncludes: 'did not' },
      hints: [
        'Find the reply to that request. What did it carry, and what was the caller told?',
        'A reply has either an error or a result, and an empty result is still a result. It may be slow in coming.',
        'Reject if the reply has an `error`, and otherwise resolve with its `result`.',
      ],
    },
    {
      when: { kind: 'exception' },
      hints: [
        'What had just happened on the socket when the error was thrown?',
        'A repeated reply has no entry in the map. And `request` has to report failure through its promise, not by throwing.',
        'Use `?.` on the entry that you look up, and return `Promise.reject(...)` once the socket has closed.',
      ],
    },
    {
      when: { messageIncludes: 'left their listeners' },
      hints: [
        'Count the listeners that one request adds, and the ones that it removes.',
        'Whichever way a request ends, the listener for the other way is still there.',
        'Remove both in a `finally`, or add one pair in the constructor and share it through a `Map`.',
      ],
    },
    {
      when: { messageIncludes: 'had not been sent' },
      hints: [
        'Two callers asked together. What is the second request waiting for?',
        'Taking turns keeps the replies in order, but ids make the order irrelevant.',
        'Send every request at once, and keep its deferred promise in a `Map` by id.',
      ],
    },
    {
      when: { code: 'polled' },
      hints: [
        'Find the timer that fired. What was it waiting to learn?',
        '`reply` and `close` are the only two endings, and the socket raises both. A time limit has to be cleared when its request settles.',
        'Settle requests from those two listeners, and remove or clear the timer.',
      ],
    },
  ],
} satisfies LabDefinition;
