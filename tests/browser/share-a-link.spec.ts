import { createHash } from 'node:crypto';
import { inflateRawSync } from 'node:zlib';
import { pack } from '../../components/share/packing';
import { violations } from './support/axe';
import { Bench, openLab, openPlayground } from './support/bench';
import { openLink, shareLink, stepOf, V1_LINKS } from './support/links';
import { expect, test } from './support/test';

/** A link as someone might write it by hand. */
function playgroundLink(contents: object): string {
  const packed = pack({ language: 'csharp', edits: [], settings: {}, ...contents });
  if (!packed.ok) throw new Error(packed.reason);
  return `/playground/?open=new-csharp#share=${packed.value}`;
}

test('a link shows the code, runs nothing, and one press goes to the sender’s moment', async ({
  page,
  context,
}) => {
  const sender = await openLab(page, 'continuation-inlining');
  await sender.press('Check');
  await stepOf(sender).fill('17');
  const moment = (await stepOf(sender).getAttribute('aria-valuetext'))!;
  const link = await shareLink(sender);
  expect(link).toMatch(/\/learn\/continuation-inlining\/#share=v1\.[\w.-]+$/);

  await page.evaluate(() =>
    localStorage.setItem('awaitable:preference:host', '{"version":1,"value":"webcontainer"}'),
  );
  const recipient = await openLink(await context.newPage(), link);
  await recipient.waitForMonaco();
  await expect(recipient.editor).toContainText('class Connection');
  await expect(recipient.root.getByRole('combobox', { name: 'Run in' })).toHaveValue('worker');
  await recipient.editor.click();
  // The engine lives in a frame, so with no frame nothing has been so much as compiled.
  expect(recipient.page.frames()).toHaveLength(1);
  await expect(recipient.verdict).toBeEmpty();

  await recipient.press('Replay');
  await expect(stepOf(recipient)).toHaveAttribute('aria-valuetext', moment);
  await expect(recipient.verdict).toContainText('Failed: deadlock');
  await expect(recipient.verdict).toContainText('one exact schedule');
  expect(recipient.page.frames()).toHaveLength(2);
});

test('a link leaves the draft alone, and adopting it can be undone, even after a reload', async ({
  page,
}) => {
  const own = await openLab(page, 'signal-reset');
  await own.paste('// my own attempt');
  const bench = await openLink(page, V1_LINKS.share);
  await expect(bench.editor).toContainText('Why does this hang? 🤔');
  await bench.press('Replay');
  await expect(bench.verdict).toContainText('Failed: hang');
  await bench.press('Back to my code');
  await expect(bench.editor).toContainText('my own attempt');

  await page.goBack();
  await bench.press('Make it my draft');
  expect(await bench.draft('Outbox.cs')).toContain('Why does this hang?');
  await bench.press('Bring back my draft');
  expect(await bench.draft('Outbox.cs')).toBe('// my own attempt');

  await page.goBack();
  await bench.press('Make it my draft');
  await page.reload();
  await bench.press('Swap versions');
  expect(await bench.draft('Outbox.cs')).toBe('// my own attempt');
});

test('the playground shares its machine, and an edited scenario', async ({ page, context }) => {
  const sender = await openPlayground(page, 'signal-reset.lab');
  await sender.showFile('Scenario.cs');
  await sender.paste('Console.WriteLine($"<b>{Environment.ProcessorCount}</b> processors");');
  await page.getByRole('combobox', { name: 'Processors' }).selectOption('2');
  const link = await shareLink(sender);
  await page.evaluate(() => localStorage.clear());

  const recipient = await openLink(await context.newPage(), link);
  await expect(recipient.button('Replay')).toBeHidden();
  await recipient.press('Run');
  await expect(recipient.root.getByRole('group', { name: 'Program output' })).toContainText(
    '<b>2</b> processors',
  );
  expect(await recipient.draft('Scenario.cs')).toBeNull();
});

test('a schedule that no longer fits says so, and the same failure is looked for', async ({ page }) => {
  const code = 'Console.WriteLine("one");\nthrow new TimeoutException();';
  const sender = await openPlayground(page, 'new-csharp');
  await sender.paste(code);
  await sender.press('Run');
  await expect(sender.timeline).toBeVisible();
  const { moment } = readContents(await shareLink(sender));

  const refound = await openLink(page, playgroundLink({ code: code.replace('one', 'two'), moment }));
  await refound.press('Replay');
  await expect(refound.verdict).toContainText(
    'no longer fits this program, but a search found the same failure',
  );
  const lost = await openLink(page, playgroundLink({ code: 'Console.WriteLine("fixed");', moment }));
  await lost.press('Replay');
  await expect(lost.verdict).toContainText('no longer fits this program, so this is the likeliest run');
});

/** By the format in the docs, with none of the site's code. */
function readContents(link: string) {
  return JSON.parse(inflateRawSync(Buffer.from(link.split('.').at(-1)!, 'base64url')).toString());
}

test('a cut-off, damaged or newer link says so, and the lab still works', async ({ page }) => {
  const bench = new Bench(page, page.getByRole('region', { name: /^Lab:/ }));
  const { share } = V1_LINKS;
  const faults = [
    [share.slice(0, -9), 'damaged or cut short'],
    [share.replace('=v1.', '=v7.'), 'in format v7'],
    [`${share.slice(0, 200)}%20${share.slice(200)}`, 'damaged or cut short'],
  ];
  for (const [link, message] of faults) {
    await page.goto(link);
    await expect(bench.root.getByRole('alert')).toContainText(message);
  }
  await bench.press('Run');
  await expect(bench.timeline).toBeVisible();
});

test('code too large for a link is refused with the limit', async ({ page }) => {
  const noise = createHash('shake256', { outputLength: 60_000 })
    .digest('base64')
    .replace(/.{100}/g, '// $&\n');
  const bench = await openPlayground(page, 'new-csharp');
  await page
    .locator('main input[type=file]')
    .setInputFiles({ name: 'big.cs', mimeType: 'text/plain', buffer: Buffer.from(noise) });
  await expect(page.getByText('Opened big.cs')).toBeVisible();
  await bench.press('Share');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('at most 60,000 characters');
});

test('axe finds nothing in an opened link or the Share dialog, in either theme', async ({ page }) => {
  const bench = await openLink(page, V1_LINKS.share);
  await bench.waitForMonaco();
  expect(await violations(page)).toEqual([]);
  await bench.press('Share');
  await expect(page.getByRole('textbox', { name: 'Share link' })).toBeVisible();
  expect(await violations(page)).toEqual([]);
});
