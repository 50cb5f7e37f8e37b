import type { Page } from '@playwright/test';
import { readSiteContent } from '../../content/built';
import { violations } from './support/axe';
import { Bench, openLab } from './support/bench';
import { stepOf } from './support/links';
import { expect, test } from './support/test';

const lesson = readSiteContent().lessons.find(({ slug }) => slug === 'continuation-inlining')!;

test.use({ viewport: { width: 1920, height: 1080 } });

async function present(page: Page): Promise<{ lab: Bench; stage: Bench }> {
  const lab = await openLab(page, lesson.slug);
  await lab.press('Present');
  const stage = new Bench(page, page.getByRole('dialog', { name: 'Presenter mode' }));
  await stage.press('Check');
  await expect(stage.timeline).toBeVisible();
  await stage.waitForMonaco();
  return { lab, stage };
}

test('the lab and its timeline fill the screen in large type, and a clicker steps from anywhere', async ({
  page,
}) => {
  const { lab, stage } = await present(page);
  expect(await page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  expect(await stage.root.boundingBox()).toEqual({ x: 0, y: 0, width: 1920, height: 1080 });
  const code = stage.editor.locator('.view-line').first();
  expect(await code.evaluate((line) => parseFloat(getComputedStyle(line).fontSize))).toBeGreaterThan(20);
  await expect(stepOf(stage)).toBeInViewport();
  await expect(stage.editor.locator('.marked-margin')).toBeInViewport();

  const step = async () => Number(await stepOf(stage).inputValue());
  await stage.editor.click();
  await page.keyboard.press('PageDown');
  expect(await step()).toBe(0);
  await page.keyboard.press('PageDown');
  const first = await step();
  await page.keyboard.press('PageDown');
  expect(await step()).toBeGreaterThan(first);
  await page.keyboard.press('PageUp');
  await page.keyboard.press('ArrowRight');
  expect(await step(), 'the arrows belong to the editor while it has the focus').toBe(first);
  await stage.button('Notes').focus();
  await page.keyboard.press('ArrowRight');
  const last = await step();
  expect(last).toBeGreaterThan(first);

  await page.keyboard.press('Escape');
  await expect(stage.root).toBeHidden();
  await expect(lab.button('Present')).toBeFocused();
  await expect(stepOf(lab)).toHaveValue(String(last));
  expect(await page.evaluate(() => document.fullscreenElement)).toBeNull();
});

test('questions come one at a time, answers on demand, and the notes are at hand', async ({ page }) => {
  const { stage } = await present(page);
  const { predictions, facilitator } = lesson;
  const plain = (text: string) => text.replaceAll('`', '');
  await stage.press('Questions');
  const questions = stage.root.getByRole('region', { name: 'Questions' });
  for (const { question } of predictions) {
    await expect(questions).toContainText(plain(question));
    await expect(questions.getByText(/^The answer is/)).toBeHidden();
    await page.keyboard.press('PageDown');
    await expect(questions.getByText(/^The answer is/)).toBeVisible();
    await page.keyboard.press('PageDown');
  }
  await expect(questions).toContainText(plain(facilitator.ask[0]));

  await stage.press('Notes');
  const notes = stage.root.getByRole('region', { name: 'Facilitator notes' });
  await expect(notes).not.toContainText(plain(facilitator.wrongTurns[0]));
  await stage.press('Show them here');
  await expect(notes).toContainText(plain(facilitator.wrongTurns[0]));
  await stage.press('Questions');
  await expect(stage.verdict).toContainText('Failed: deadlock');
});

test('the notes open in a window of their own, away from the room', async ({ page }) => {
  const { stage } = await present(page);
  await stage.press('Notes');
  const [notes] = await Promise.all([page.waitForEvent('popup'), stage.press('Open in a window')]);
  await expect(notes.locator('#teaching-notes').getByText('Usual wrong turns')).toBeVisible();
  await expect(stage.root.getByText('Usual wrong turns')).toHaveCount(0);
});

test('axe finds nothing in presenter mode, in either theme', async ({ page }) => {
  const { stage } = await present(page);
  expect(await violations(page)).toEqual([]);
  await stage.press('Questions');
  await stage.press('Notes');
  await stage.press('Show them here');
  expect(await violations(page)).toEqual([]);
});
