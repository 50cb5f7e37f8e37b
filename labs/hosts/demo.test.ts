import { describe, expect, test } from 'vitest';
import { rigFor } from '../../tests/oracle/model';
import { check } from '../checker/check';
import { demoJob, readDemoScreen } from './demo';

const ECHOES = {
  csharp: {
    names: ['Answer.cs', 'Demo.cs'],
    text: 'foreach (var (name, text) in DemoEvents.All) Console.WriteLine(name + text);',
  },
  typescript: {
    names: ['answer.ts', 'demo.ts'],
    text: "import { events } from './demo-events.ts'; for (const { name, text } of events) console.log(name + text);",
  },
};

describe.each(Object.entries(ECHOES))('a demo in %s', (language, { names: [fileName, name], text }) => {
  const lab = {
    language,
    fileName,
    rules: [],
    world: [{ name: 'unused', text: 'not a program', role: 'scenario' }],
    demoScenario: { name, text, role: 'scenario' },
  };

  test.each([[[]], [['', '")]; } // \\', '{x} ${x} \t\u0085\u2028 é 😀']]])(
    'gets %j as text',
    async (texts) => {
      const events = texts.map((typed) => ({ name: 'ok', text: typed }));
      const { run } = check(await rigFor(demoJob(lab, '', events)), { schedules: 1 });
      expect(run).toMatchObject({ failure: null, output: texts.map((typed) => `ok${typed}\n`).join('') });
    },
  );
});

test('the last change to the dialog is the one on the screen', () => {
  const output = 'one\n[dialog] Name?\n[dialog closed]\ngot [dialog] Fake?\n';
  expect(readDemoScreen(output)).toEqual({ dialog: null, openings: 1, log: 'one\ngot [dialog] Fake?\n' });
  expect(readDemoScreen(`${output}[dialog] Age?\n`)).toMatchObject({ dialog: 'Age?', openings: 2 });
});
