import { readFileSync } from 'node:fs';
import { expect, type Locator, type Page } from '@playwright/test';
import jsQR from 'jsqr';
import { Bench } from './bench';

/** Links from the first release, as paths from the site's root. */
export const V1_LINKS: { share: string; workshop: string } = JSON.parse(
  readFileSync('tests/browser/fixtures/links-v1.json', 'utf8'),
);

export async function shareLink(bench: Bench): Promise<string> {
  await bench.press('Share');
  const link = await bench.page.getByRole('textbox', { name: 'Share link' }).inputValue();
  await bench.page.keyboard.press('Escape');
  await expect(bench.button('Share')).toBeFocused();
  return link;
}

export async function openLink(page: Page, link: string): Promise<Bench> {
  await page.goto(link);
  const root = link.includes('/learn/')
    ? page.getByRole('region', { name: /^Lab:/ })
    : page.getByRole('main');
  await expect(root.getByText('This code came from a link.')).toBeInViewport();
  return new Bench(page, root);
}

export function stepOf(bench: Bench): Locator {
  return bench.timeline.getByRole('slider', { name: 'Step' });
}

/** Reads a QR code from the pixels on the screen, as a phone would. */
export async function scan(code: Locator): Promise<string | undefined> {
  const png = (await code.screenshot()).toString('base64');
  const { pixels, width, height } = await code.page().evaluate(async (encoded) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${encoded}` });
    await image.decode();
    const { width, height } = image;
    const canvas = new OffscreenCanvas(width, height).getContext('2d')!;
    canvas.drawImage(image, 0, 0);
    return { pixels: new Uint8Array(canvas.getImageData(0, 0, width, height).data.buffer), width, height };
  }, png);
  return jsQR(new Uint8ClampedArray(pixels), width, height)?.data;
}
