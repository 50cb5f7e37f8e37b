import type { LabDefinition } from '../../checker/lab';

export default {
  title: 'Send the last bytes without blocking',
  fileName: 'ReviewExport.cs',
  goals: [
    'When the task ends, the client has the whole export, in UTF-8. A write may take seconds.',
    'If the client has gone, the body’s `IOException` reaches the caller. Either way, the body is still open.',
    'No thread blocks, sleeps or polls while the client is slow, however long or short the export is.',
  ],
  props: ['ResponseBody.cs', 'Ending.cs', 'Expect.cs'],
  rules: [
    {
      id: 'blocked',
      forbidActivity: ['block', 'spin'],
      by: 'anyone',
      allowMilliseconds: 30,
      because: 'A slow client should cost the server no thread.',
    },
    {
      id: 'waited',
      forbidActivity: ['elapsed', 'sleep'],
      by: 'direct',
      because: 'A write’s task says when it has been sent. The clock can only guess.',
    },
  ],
  starterFails: { code: 'blocked' },
  hints: [
    'Find the blocked thread on the timeline, and read its stack. Which call on the writer sent the text to the body?',
    'The writer keeps text in a buffer. Whichever call empties it does the slow write, so that call must be one that you await: not `Dispose`, `Flush` or `WriteLine`, on any thread.',
    'Keep the `WriteLineAsync` calls, and declare the writer with `await using`.',
  ],
  hintsByFailure: [
    {
      when: { messageIncludes: 'when the client had' },
      hints: [
        'Nothing blocks now. Where is the end of the export when your task finishes?',
        'A writer that is dropped does not flush, and a flush that is not awaited has not finished.',
        'Declare the writer with `await using`, or end the method with `await writer.FlushAsync()`.',
      ],
    },
    {
      when: { messageIncludes: 'closed the body' },
      hints: [
        'What else does a writer dispose when it is disposed?',
        'By default a `StreamWriter` owns its stream.',
        'Keep `leaveOpen: true`, and do not dispose `body` yourself.',
      ],
    },
    {
      when: { messageIncludes: 'The body threw' },
      hints: [
        'For a short export, which line is the first to find out that the client has gone?',
        'The last flush is a real write, and its failure is the export’s failure.',
        'Use `await using`, and catch nothing.',
      ],
    },
  ],
} satisfies LabDefinition;
