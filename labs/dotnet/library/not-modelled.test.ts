import { expect, test } from 'vitest';
import { bundledLanguage } from '../../../tests/oracle/bundled';
import { DEFAULT_SETTINGS } from '../../core/program';

test.each([
  ['ko-KR', '1.5.ToString(new System.Globalization.CultureInfo("ko-KR"))'],
  ['(?>a)', 'System.Text.RegularExpressions.Regex.IsMatch("a", "(?>a)")'],
  ['System.Threading.Thread', 'System.Text.Json.JsonSerializer.Serialize(Thread.CurrentThread)'],
])('a gap at %s stops the run by name, and the program cannot catch it', (name, call) => {
  const text = `Console.Write("before");\ntry { ${call}; }\ncatch { }\nConsole.Write(" after");`;
  const { program } = bundledLanguage('csharp').compile([{ name: 'Program.cs', text, role: 'learner' }]);
  expect(program.run({ pick: () => 0, draw: () => 0 }, DEFAULT_SETTINGS, false)).toMatchObject({
    output: 'before',
    failure: {
      kind: 'compile',
      code: 'unsupported',
      message: expect.stringContaining(name),
      at: { line: 2 },
    },
  });
});
