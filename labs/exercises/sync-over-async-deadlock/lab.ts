import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Unfreeze the window',
  fileName: 'WeatherWindow.cs',
  goals: [
    'Refresh shows `Loading`, then a fresh forecast, which can take seconds. If the request fails, it shows `No forecast`.',
    'No thread blocks, sleeps or polls while it loads, least of all the UI thread.',
    'Only the UI thread touches the controls.',
  ],
  props: ['UiThread.cs', 'Controls.cs', 'Expect.cs'],
  rules: [
    {
      id: 'ui-frozen',
      forbidActivity: ['block', 'sleep', 'spin'],
      laneKinds: ['ui'],
      allowMilliseconds: 15,
      because:
        'There is no deadlock, but for all that time the window could neither paint nor answer a click.',
    },
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'No pause is long enough for a slow network, and any pause is too long for a fast one.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'direct',
      allowMilliseconds: 15,
      because: 'The window stays alive, but every request now holds a thread that does nothing.',
    },
  ],
  starterFails: { kind: 'deadlock' },
  hints: [
    'Follow the cycle. Which thread does `LoadForecastAsync` need in order to finish, and what is that thread doing?',
    'The handler has to return to the message loop while the forecast loads, and carry on when it arrives.',
    'Make the handler `async void`, and `await` the task where it now reads `Result`.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'still disabled' },
      hints: [
        'You disabled a control while the work ran. Which paths enable it again?',
        'An exception skips the rest of the `try` block, and any line there that enables the control.',
        'Set `Enabled` back to true in a `finally`.',
      ],
    },
    {
      when: { messageIncludes: 'flooded' },
      hints: [
        'Count the messages in the UI lane while the request is out. What does each one achieve?',
        'The task already knows when it is done. `await` sends the UI thread one message, at that moment.',
        'In an `async void` handler, write `status.Text = await LoadForecastAsync(city.Text);`.',
      ],
    },
    {
      when: { kind: 'exception' },
      hints: [
        'The request failed. What was there to catch its exception?',
        '`await` throws the request’s own exception, not an `AggregateException`. One that leaves an `async void` handler ends the app.',
        'Keep the `await` inside the `try`, and keep `catch (Exception)`.',
      ],
    },
    {
      when: { messageIncludes: 'never showed' },
      hints: [
        'The request has ended. How did it end, and which of your lines ran next?',
        'The status has to change however the request ends. `await` gives you its result, or throws its exception into your `catch`.',
        'In an `async void` handler, `await LoadForecastAsync(city.Text)` inside the `try`, and keep the `catch` as it was.',
      ],
    },
    {
      when: { code: 'ui-frozen' },
      hints: [
        'The cycle is gone. Now look at the UI lane while the request is out.',
        'Moving the continuation elsewhere frees the task, but the UI thread is still waiting for it.',
        'Do not wait at all: make the handler `async void`, and `await LoadForecastAsync(city.Text)`.',
      ],
    },
    {
      when: { messageIncludes: 'other than the UI thread' },
      hints: [
        'Which lane is the failing line in?',
        'Code inside `Task.Run`, or after `ConfigureAwait(false)`, runs on the pool. A plain `await` comes back to the UI thread.',
        'Touch the controls only in the handler, and give it a plain `await` with no `ConfigureAwait`.',
      ],
    },
    {
      when: { kind: 'expectation', messageIncludes: 'Line ' },
      hints: [
        'The task already knows when it is done, so nothing has to watch it.',
        '`await` frees the thread and resumes the moment that the result is in.',
        'In an `async void` handler, write `status.Text = await LoadForecastAsync(city.Text);`.',
      ],
    },
  ],
} satisfies LabDefinition;
