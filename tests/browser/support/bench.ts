import { expect, type Locator, type Page } from '@playwright/test';

/** A lab or the playground, as a user handles it. */
export class Bench {
  readonly verdict: Locator;
  readonly timeline: Locator;
  readonly editor: Locator;

  constructor(
    readonly page: Page,
    readonly root: Locator,
  ) {
    this.verdict = root.getByRole('status', { name: 'Verdict' });
    this.timeline = root.getByRole('region', { name: 'Timeline' });
    this.editor = root.getByRole('tabpanel');
  }

  button(name: string): Locator {
    return this.root.getByRole('button', { name, exact: true });
  }

  async press(name: string): Promise<void> {
    await this.button(name).click();
  }

  async showFile(name: string): Promise<void> {
    await this.root.getByRole('tab', { name: new RegExp(`^${name}`) }).click();
  }

  async waitForMonaco(): Promise<void> {
    await this.editor.scrollIntoViewIfNeeded();
    await expect(this.editor.locator('.view-line').first()).toBeAttached();
  }

  /** Selects everything in Monaco and pastes over it. */
  async paste(text: string): Promise<void> {
    await this.waitForMonaco();
    await this.editor.click();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.press('Delete');
    await this.editor.getByRole('textbox').evaluate((input, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  /** The saved text of a file, or null if it has not been edited. */
  draft(file: string): Promise<string | null> {
    return this.page.evaluate((name) => {
      const key = Object.keys(localStorage).find(
        (key) => key.startsWith('awaitable:draft:') && key.endsWith(`/${name}`),
      );
      return key ? JSON.parse(localStorage[key]).value : null;
    }, file);
  }
}

/** Resolves once the home page's timeline, which is prerendered, has its script and has taken a step back. */
export async function openHome(page: Page): Promise<void> {
  await page.goto('/');
  const slider = page.getByRole('region', { name: 'Timeline' }).getByRole('slider', { name: 'Step' });
  const last = Number(await slider.inputValue());
  await expect(async () => {
    await page.getByRole('button', { name: 'Step back' }).click();
    expect(Number(await slider.inputValue())).toBeLessThan(last);
  }).toPass();
}

export async function openLab(page: Page, slug: string): Promise<Bench> {
  await page.goto(`/learn/${slug}/#lab`);
  const bench = new Bench(page, page.getByRole('region', { name: /^Lab:/ }));
  await expect(bench.button('Check')).toBeEnabled();
  return bench;
}

export async function openPlayground(page: Page, programId?: string): Promise<Bench> {
  await page.goto(programId ? `/playground/?open=${programId}` : '/playground/');
  const bench = new Bench(page, page.getByRole('main'));
  await expect(bench.button('Run')).toBeEnabled();
  return bench;
}
