import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { loadLab } from '../../labs/exercises/catalog';
import { Bench, openLab } from './support/bench';
import { expect, test } from './support/test';

const lab = loadLab('awaitable-dialog');

async function openApp(page: Page, answer?: string) {
  const bench = await openLab(page, lab.slug);
  if (answer) await bench.paste(answer);
  const app = new Bench(page, page.getByRole('region', { name: lab.demo!.title }));
  return { bench, app, dialog: app.root.getByRole('dialog'), log: app.root.getByRole('log') };
}

test('a double click crashes the starter, and the timeline shows that run', async ({ page }) => {
  const { app, dialog, log } = await openApp(page);
  await app.press('Rename the file');
  await dialog.getByRole('textbox').fill('notes.txt');
  await app.button('OK').dblclick({ delay: 40 });
  await expect(log).toContainText('Caller 1 got "notes.txt".');
  await expect(log).toContainText('InvalidOperationException');
  await expect(app.timeline).toContainText('InvalidOperationException');
  await expect(dialog).toBeHidden();

  await app.press('Start again');
  await expect(log).toContainText('Nothing was printed.');
  await expect(app.button('Start again')).toBeFocused();
});

test('a second question strands the starter’s first caller, until the code is fixed', async ({ page }) => {
  const { bench, app, dialog, log } = await openApp(page);
  async function askTwiceAndCancel() {
    await app.press('Rename the file');
    await expect(dialog).toHaveAccessibleName('New name for the file?');
    await app.press('Sign up');
    await expect(dialog).toHaveAccessibleName('First name?');
    await app.press('Cancel');
    await expect(log).toContainText('Caller 2 got null.');
  }

  await askTwiceAndCancel();
  await expect(log).toContainText('Caller 1 is still waiting.');

  await bench.paste(lab.solution);
  await expect(log).toContainText('Nothing was printed.');
  await askTwiceAndCancel();
  await expect(log).toContainText('Caller 1 got null.');
  await expect(log).not.toContainText('still waiting');
});

test('the dialog works by keyboard, and what is typed stays text', async ({ page }) => {
  const { app, dialog, log } = await openApp(page, lab.solution);
  const typed = '"); <b>\\ {x} é';
  await app.button('Sign up').focus();
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('textbox', { name: 'Your answer' })).toBeFocused();
  const axe = new AxeBuilder({ page }).include(`[aria-label="${lab.demo!.title}"]`);
  expect((await axe.withTags(['wcag2a', 'wcag2aa', 'wcag22aa']).analyze()).violations).toEqual([]);

  await page.keyboard.insertText(typed);
  await page.keyboard.press('Enter');
  await expect(log).toContainText(`Caller 1 got "${typed}".`);
  await expect(dialog).toHaveAccessibleName('Last name?');
  await expect(dialog.getByRole('textbox')).toHaveValue('');

  await page.keyboard.press('Escape');
  await expect(log).toContainText('Caller 1 got null.');
  await expect(dialog).toBeHidden();
  await expect(app.button('Sign up')).toBeFocused();
});

test('the dialog does only what the answer tells it to', async ({ page }) => {
  const { bench, app, dialog, log } = await openApp(page, lab.solution.replace('view.Hide();', ''));
  await app.press('Rename the file');
  await app.press('Cancel');
  await expect(log).toContainText('Caller 1 got null.');
  await expect(dialog).toHaveCSS('opacity', '1');

  await bench.paste('class Prompt {');
  await app.press('Rename the file');
  await expect(log).toContainText('Does not compile');
  await expect(dialog).toBeHidden();
});
