import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Stop the clock',
  fileName: 'PriceClient.cs',
  goals: [
    'A request that ends in time gives its price, or throws its own exception.',
    'One that does not throws `TimeoutException` when its own limit is up, neither sooner nor later. Limits can be short or long.',
    'However a call ends, it leaves no timer running.',
    'No thread blocks, sleeps or polls.',
  ],
  props: ['Ending.cs', 'Expect.cs'],
  rules: [
    {
      id: 'blocked',
      forbidActivity: ['block', 'spin'],
      by: 'direct',
      allowMilliseconds: 30,
      because: 'That trades a timer for a whole thread.',
    },
    {
      id: 'blocked',
      forbidActivity: ['sleep'],
      by: 'direct',
      because: 'That trades a timer for a whole thread.',
    },
    {
      id: 'polled',
      forbidActivity: ['elapsed'],
      by: 'direct',
      allowCount: 2,
      because: 'Only one request was too slow. Polling makes every other price late.',
    },
  ],
  starterFails: { messageIncludes: 'Timers still running after the calls that succeeded' },
  hints: [
    'Find the timer that a finished call started. When does it end, and who is still waiting for it?',
    'The loser of a `WhenAny` carries on. A delay stops only when its token is cancelled, and a source’s own deadline only when it is disposed or cancelled. That has to happen when the request throws, too.',
    'Let the library do it: `await service.GetPriceAsync(product).WaitAsync(timeout)`.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'with a limit of' },
      hints: [
        'Look at the request that is never answered. What ends the wait for it, and when?',
        'Each call needs a timer of its own, set to the `timeout` that it was given.',
        'Use `WaitAsync(timeout)` on the request. It starts such a timer and stops it for you.',
      ],
    },
    {
      when: { messageIncludes: 'the call ended in' },
      hints: [
        'Compare what the request did with what its caller was told.',
        '`Result` wraps an exception, a token reports a cancellation and not a timeout, and a cancelled delay wins a `WhenAny` just as an elapsed one does.',
        'Share nothing between calls, and `await` the request with `WaitAsync(timeout)`, which passes on its outcome or throws `TimeoutException`.',
      ],
    },
    {
      when: { code: 'blocked' },
      hints: [
        'No timer is left over, but what does each call hold while it waits?',
        'One timer for each call was fine. It only needed stopping.',
        'Replace the blocking wait with `await request.WaitAsync(timeout)`.',
      ],
    },
    {
      when: { code: 'polled' },
      hints: [
        'How long does a price that has arrived wait before your code notices?',
        'The request can wake the call itself. The timer is only for when it does not.',
        'Replace the loop with `await request.WaitAsync(timeout)`.',
      ],
    },
  ],
} satisfies LabDefinition;
