/** What a programmer sees before they know the cause. A lesson names those that it explains. */
export const SYMPTOMS = {
  'ui-freezes': 'The UI freezes',
  'never-finishes': 'A call never finishes',
  'replies-stop': 'Replies or messages stop',
  'cpu-high': 'CPU is at 100%',
  slow: 'Everything is slow, though the CPU is idle',
  'exception-vanishes': 'An exception vanishes',
  crash: 'An unexpected exception, or a crash',
  'memory-grows': 'Memory grows',
  'wrong-data': 'Data is lost, stale or someone else’s',
  'runs-twice': 'Work runs twice',
  'finishes-early': 'Work is reported done too early',
  'wrong-order': 'Code runs in the wrong order or on the wrong thread',
  'wont-cancel': 'Cancelled work carries on',
  'flaky-tests': 'Tests are flaky, or miss bugs',
} as const;

export type Symptom = keyof typeof SYMPTOMS;
