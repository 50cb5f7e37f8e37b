import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Finish what you begin',
  fileName: 'EditorWindow.cs',
  goals: [
    'Once the store has finished, the status shows `Saved`, or `Not saved: ` and the error’s message. It shows neither before then.',
    'Every save that begins is ended with `EndSave`, exactly once, even if the user clicks again while it runs.',
    'Only the UI thread touches the controls.',
    'No thread blocks, sleeps or polls while the store works.',
  ],
  props: ['UiThread.cs', 'Controls.cs', 'Expect.cs'],
  rules: [
    {
      id: 'ui-frozen',
      forbidActivity: ['block', 'sleep', 'spin'],
      laneKinds: ['ui'],
      allowMilliseconds: 50,
      because: 'For all that time the window could neither paint nor answer a click.',
    },
    {
      id: 'waited',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'The store calls back when it has finished, so nothing has to keep looking.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      allowMilliseconds: 80,
      because: 'The window stays alive, but every save now holds a thread that does nothing.',
    },
  ],
  starterFails: { kind: 'expectation', messageIncludes: 'other than the UI thread' },
  hints: [
    'Which lane does the callback run in? And how would it know whether the save worked?',
    'The callback only says that the save is over, on whatever thread the store had. `EndSave` gives the outcome, and an `await` would bring you back to the UI thread.',
    'Make the handler `async void`, `await Task.Factory.FromAsync(store.BeginSave, store.EndSave, editor.Text, null)` in the `try`, and set the status after it.',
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
      when: { messageIncludes: 'The save failed' },
      hints: [
        'The store failed after `BeginSave` had returned. Where is that exception now?',
        'It is kept in the `IAsyncResult` until `EndSave` throws it. The callback comes for failures too.',
        'Await `Task.Factory.FromAsync(store.BeginSave, store.EndSave, editor.Text, null)` inside the `try`, so that one `catch` covers both calls.',
      ],
    },
    {
      when: { messageIncludes: 'EndSave was' },
      hints: [
        'Count the calls of `EndSave` for this save.',
        'Each `BeginSave` needs one `EndSave`. `FromAsync` makes that call for you.',
        'Give `store.EndSave` to `FromAsync`, and call it nowhere else.',
      ],
    },
    {
      when: { messageIncludes: 'PlatformNotSupportedException' },
      hints: [
        'Which call threw?',
        'A delegate’s `BeginInvoke` compiles, but works only on .NET Framework.',
        'The store has its own Begin and End methods. Pass those to `Task.Factory.FromAsync`, and await the task.',
      ],
    },
    {
      when: { messageIncludes: 'Line ' },
      hints: [
        'What is that thread doing while the store works?',
        '`EndSave` and the wait handle both block until the save is over. The callback is the only way to hear of it for free.',
        '`Task.Factory.FromAsync(store.BeginSave, store.EndSave, editor.Text, null)` calls `EndSave` from the callback. Await it.',
      ],
    },
  ],
} satisfies LabDefinition;
