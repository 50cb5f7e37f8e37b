import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Unfreeze the window',
  fileName: 'WeatherWindow.cs',
  goals: [
    'Refresh shows the forecast, or `No forecast` if the request fails.',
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
