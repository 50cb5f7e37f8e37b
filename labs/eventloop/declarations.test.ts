import ts from 'typescript';
import { expect, test } from 'vitest';
import { NODE_DECLARATIONS } from './declarations';
import { listSurface } from './surface';

function typeErrors(text: string): string[] {
  const files = { '/node.d.ts': NODE_DECLARATIONS, '/main.mts': text };
  const options = {
    lib: ['lib.esnext.d.ts'],
    types: [],
    strict: true,
    skipDefaultLibCheck: true,
    module: ts.ModuleKind.Preserve,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => files[name] ?? readFile(name);
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram(Object.keys(files), options, host));
  return diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

test('the declarations have everything that the model has, and type everyday code', () => {
  const uses = listSurface().flatMap(({ name, members }, index) => {
    if (name === 'Globals') return members.map((member) => `${member};`);
    if (/^[A-Z]/.test(name)) {
      // A class's group lists its static and its instance members together.
      const both = `declare const class${index}: typeof ${name} & typeof ${name}.prototype;`;
      return [both, ...members.map((member) => `class${index}.${member};`)];
    }
    const object = name.startsWith('node:') ? `module${index}` : name;
    const imports = object === name ? [] : [`import ${object} = require('${name}');`];
    return [...imports, ...members.map((member) => `${object}.${member};`)];
  });
  const everyday = `import { EventEmitter, once } from 'node:events';
    import { setTimeout as sleep } from 'timers/promises';
    class Store extends EventEmitter<{ change: [value: number] }> {}
    await once(new Store().on('change', (value) => value.toFixed()), 'change', { signal: AbortSignal.timeout(5) });
    await new Promise((resolve) => setTimeout(resolve, 5));
    await new Promise<void>((resolve) => setImmediate(resolve));
    await sleep(5);
    process.on('exit', () => {});
    fetch;`;
  expect(typeErrors([everyday, ...uses].join('\n'))).toEqual(["Cannot find name 'fetch'."]);
});
