import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Give every caller one answer',
  fileName: 'Prompt.cs',
  goals: [
    'OK gives the caller the text as it was typed, and Cancel gives it `null`. Either one hides the dialog.',
    'A click that arrives after the dialog has closed changes nothing.',
    'A new question replaces one that is still open, and the earlier caller gets `null`.',
    'A caller can ask again as soon as it has its answer, even the `null` for a question that was replaced.',
    'Only the UI thread touches the view. No thread blocks or polls, and handlers do not pile up.',
  ],
  props: ['DialogView.cs', 'UiThread.cs', 'Expect.cs'],
  rules: [
    {
      id: 'polled',
      forbidActivity: ['sleep', 'elapsed', 'spin'],
      by: 'direct',
      because: 'The view raises an event for each click, so nothing needs to wait on a clock.',
    },
    {
      id: 'blocked',
      forbidActivity: ['block'],
      by: 'direct',
      exceptApis: ['lock', 'Monitor.Enter'],
      because: 'A user can leave a dialog open for hours, and it should hold no thread.',
    },
    {
      id: 'blocked-pool',
      forbidActivity: ['block'],
      by: 'anyone',
      laneKinds: ['pool'],
      exceptApis: ['lock', 'Monitor.Enter'],
      because: 'A user can leave a dialog open for hours, and it should hold no thread.',
    },
    { id: 'handlers', forbidWarning: 'leak', code: 'handler' },
  ],
  demo: {
    title: 'An app that uses your Prompt',
    about: 'Try a double click on OK, or press a button here while the dialog is open.',
    buttons: [
      { label: 'Rename the file', event: 'rename' },
      { label: 'Sign up', event: 'sign-up' },
    ],
    dialog: {
      textBox: 'Your answer',
      buttons: [
        { label: 'OK', event: 'ok' },
        { label: 'Cancel', event: 'cancel' },
        { label: 'OK, twice', event: 'double-click' },
      ],
      escape: 'cancel',
    },
  },
  starterFails: { kind: 'exception', code: 'InvalidOperationException' },
  hints: [
    'Follow the UI thread through the two clicks. What state is `answer` in when the second arrives?',
    'Each source must be completed once: not twice by a double click, and not never because `ShowAsync` overwrote it.',
    'Use `TrySetResult` in `Close`, and call `answer?.TrySetResult(null)` in `ShowAsync` before you replace the source.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'replaced an open one' },
      hints: [
        'After a second `ShowAsync`, who can still reach the first caller’s source?',
        'The earlier caller is owed an answer, and it is the same one that Cancel gives.',
        'Call `answer?.TrySetResult(null)` at the top of `ShowAsync`, and then make a new source.',
      ],
    },
    {
      when: { messageIncludes: 'second question' },
      hints: [
        'The second question was shown. Step on: what hid it again?',
        'Completing the source can run the caller at once, inside your `Close`, and the caller calls `ShowAsync`.',
        'Hide the dialog first and complete the source last, or create it with `TaskCreationOptions.RunContinuationsAsynchronously`.',
      ],
    },
    {
      when: { messageIncludes: 'two questions in a row' },
      hints: [
        'What does your field hold when the user answers the second question?',
        'The caller resumed inside `TrySetResult` and stored a new source. Your next line then ran.',
        'Copy the field to a local and clear it first. Complete the local last.',
      ],
    },
    {
      when: { messageIncludes: 'on the screen' },
      hints: [
        'Find the last call of `Show` or `Hide` on the timeline. Which question was it made for?',
        'A replaced call can finish after the new question is up, and the dialog is no longer its to hide.',
        'Show each question as it is asked, and hide the dialog only for the source that is still the current one.',
      ],
    },
    {
      when: { code: 'handlers' },
      hints: [
        'Count the handlers on the view after a hundred questions.',
        'A handler that is added for one call has to be removed when that call ends.',
        'Subscribe once in the constructor, or unsubscribe in a `finally`.',
      ],
    },
  ],
} satisfies LabDefinition;
