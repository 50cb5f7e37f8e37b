import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Listen as nobody',
  fileName: 'SharedConnection.cs',
  goals: [
    'Every notice is recorded, in order, with none of a request’s `AsyncLocal` values, even those that you cannot reach.',
    'There is one listener, and it does not keep those values while it waits for the next notice either.',
    'Each message is sent as its own request’s user, and the request keeps its values.',
    'The link is opened once, and not before a request needs it.',
    'Nothing sleeps or polls, and no pool thread blocks to wait for the broker.',
  ],
  props: ['Expect.cs'],
  rules: [
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'The values do not wear off with time.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'direct',
      laneKinds: ['pool'],
      allowMilliseconds: 15,
      because: 'Waiting for the broker should not hold a thread that requests need.',
    },
  ],
  starterFails: { kind: 'expectation', messageIncludes: 'as the work of' },
  hints: [
    'Trace `ListenAsync` back to where it was started. Whose request was running there?',
    '`Task.Run`, a new thread and every `await` carry the current `AsyncLocal` values along. The listener must be queued without them: a direct call still sees them until it first suspends.',
    'Put `using (ExecutionContext.SuppressFlow())` around the `Task.Run` that starts the listener, and around nothing else.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'listener itself' },
      hints: [
        'Each notice is clean. Whose values does the loop around it see?',
        'The listener lasts as long as the link. Whatever it inherits stays in memory, and shows in all that it calls.',
        'Put `using (ExecutionContext.SuppressFlow())` around the `Task.Run` that starts the listener, and around nothing else.',
      ],
    },
    {
      when: { messageIncludes: 'Two listeners' },
      hints: [
        'How many times was `ListenAsync` started?',
        'All requests share one link and one listener, so it starts only where the link is opened.',
        'Start the listener inside the null check. Put `using (ExecutionContext.SuppressFlow())` around the `Task.Run` that starts the listener, and around nothing else.',
      ],
    },
    {
      when: { messageIncludes: 'trace id' },
      hints: [
        'You cleared one value. How many others might the request have set?',
        'The listener should never inherit the request’s context, rather than clear it piece by piece.',
        'Put `using (ExecutionContext.SuppressFlow())` around the `Task.Run` that starts the listener, and around nothing else.',
      ],
    },
    {
      when: { messageIncludes: 'not sent as' },
      hints: [
        'The listener is clean, but so is something else. What is captured while flow is off?',
        'While flow is suppressed no `await` keeps its values, so it has to be back on before the request goes on.',
        'Put `using (ExecutionContext.SuppressFlow())` around the `Task.Run` that starts the listener, and around nothing else.',
      ],
    },
    {
      when: { messageIncludes: 'lost its own' },
      hints: [
        'The listener is clean, but so is something else. What is captured while flow is off?',
        'While flow is suppressed no `await` keeps its values, so it has to be back on before the request goes on.',
        'Put `using (ExecutionContext.SuppressFlow())` around the `Task.Run` that starts the listener, and around nothing else.',
      ],
    },
    {
      when: { messageIncludes: 'before any request' },
      hints: [
        'That gives the listener a clean start, but the server now needs the broker in order to boot.',
        'The first request can still start the listener, as long as it hands nothing on.',
        'Put `using (ExecutionContext.SuppressFlow())` around the `Task.Run` that starts the listener, and around nothing else.',
      ],
    },
    {
      when: { messageIncludes: 'second link' },
      hints: [
        'Two requests reached `Open`. What was meant to stop the second?',
        'All requests share one link and one listener, so opening needs the lock.',
        'Keep the lock and the null check. Put `using (ExecutionContext.SuppressFlow())` around the `Task.Run` that starts the listener, and around nothing else.',
      ],
    },
  ],
} satisfies LabDefinition;
