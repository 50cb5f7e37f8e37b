import { readSiteContent } from '../../content/built';
import { Bench, openHome, openPlayground } from './support/bench';
import { expect, test } from './support/test';

const { lessons } = readSiteContent();
const lesson = lessons.find(({ slug }) => slug === 'continuation-inlining')!;

test('a newcomer steps through the home page’s timeline and goes on to a lesson', async ({ page }) => {
  await openHome(page);
  for (const { slug } of lessons)
    await expect(page.locator(`#courses a[href="/learn/${slug}/"]`)).toHaveCount(1);
  await page.getByRole('link', { name: 'Start with C#' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(lessons[0].title);
});

for (const { slug, predictions, lab } of lessons) {
  test(`a reader works through ${slug}: questions, examples, starter and solution`, async ({ page }) => {
    await page.goto(`/learn/${slug}/`);
    const questions = page.getByRole('figure', { name: /^Predict/ });
    await expect(questions).toHaveCount(predictions.length);
    for (const [index, { answer, question }] of predictions.entries()) {
      const card = questions.nth(index);
      await expect(card.getByText('Output', { exact: true })).toBeHidden();
      await card.getByRole('group', { name: question }).getByRole('button').nth(answer).click();
      await expect(card.getByText('Right. Here is why')).toBeVisible();
    }

    const run = page.getByRole('button', { name: 'Run on the timeline' });
    for (const example of await page.getByRole('figure').filter({ has: run }).all()) {
      await example.locator(run).click();
      await expect(example.getByRole('region', { name: 'Timeline' })).toBeVisible();
    }

    const bench = new Bench(page, page.getByRole('region', { name: /^Lab:/ }));
    await bench.press('Check');
    await expect(bench.verdict).toContainText('Failed');
    await bench.showFile(lab.fileName);
    await bench.paste(lab.solution);
    await bench.press('Check');
    await expect(bench.verdict).toContainText('Passed');
  });
}

test('a reader replays the rare outcome of a racy example', async ({ page }) => {
  await page.goto('/learn/completion-source/');
  const example = page.getByRole('figure', { name: 'Both threads see a pending task' });
  await example.getByRole('button', { name: 'Replay this outcome' }).first().click();
  await expect(example.getByRole('region', { name: 'Timeline' })).toContainText('InvalidOperationException');
});

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('a lesson still shows its code, answers, output and lab', async ({ page }) => {
    await page.goto(`/learn/${lesson.slug}/`);
    const question = page.getByRole('figure', { name: /^Predict/ }).first();
    await question.getByText('Show the answer').click();
    await expect(question.getByText(/^The answer is/)).toBeVisible();
    await expect(question.getByText('Output', { exact: true })).toBeVisible();
    await expect(page.getByRole('tabpanel')).toContainText('class Connection');
  });
});

test('the chosen theme outlasts a reload', async ({ page }) => {
  await openPlayground(page);
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await page.reload();
  expect(await background()).not.toBe(light);
});
