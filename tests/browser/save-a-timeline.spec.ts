import { readFileSync } from 'node:fs';
import { openPlayground } from './support/bench';
import { expect, test } from './support/test';

const HOSTILE = '</text><script>alert(1)</script><image href="x"/>]]>&amp;';

test('a saved timeline is a well-formed, standalone SVG in which the program’s text stays text', async ({
  page,
}) => {
  const bench = await openPlayground(page, 'new-csharp');
  await bench.paste(`var text = ${JSON.stringify(`${HOSTILE} fill="var(--color-ink)" \0\ud800`)};
var thread = new Thread(() => { Console.WriteLine(text); throw new Exception(text); }) { Name = "<a>&\\"x" };
thread.Start();
thread.Join();`);
  await bench.press('Run');
  const download = page.waitForEvent('download');
  await bench.press('Save as SVG');
  expect((await download).suggestedFilename()).toBe('timeline.svg');
  const svg = readFileSync(await (await download).path(), 'utf8');

  const found = await page.evaluate(async (markup) => {
    const { documentElement: root } = new DOMParser().parseFromString(markup, 'image/svg+xml');
    const elements = [root, ...root.querySelectorAll('*')];
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(markup)}` });
    await image.decode();
    return {
      namespace: root.namespaceURI,
      names: elements.map(({ localName }) => localName),
      attributes: elements.flatMap(({ attributes }) =>
        [...attributes].map(({ name, value }) => `${name}=${value}`),
      ),
      text: root.textContent,
      width: image.naturalWidth,
    };
  }, svg);

  expect(found.namespace).toBe('http://www.w3.org/2000/svg');
  expect(found.width).toBeGreaterThan(100);
  expect(found.names.filter((name) => /^(parsererror|script|image|a|foreignObject)$/.test(name))).toEqual([]);
  expect(found.attributes.filter((attribute) => /^on|^href=[^#]|var\(--|url\([^#]/.test(attribute))).toEqual(
    [],
  );
  expect(found.text).toContain(`${HOSTILE} fill="var(--color-ink)"`);
  expect(found.text).toContain('<a>&"x');
});
