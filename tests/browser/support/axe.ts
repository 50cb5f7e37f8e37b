import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/** What axe finds in the page as it stands, in both themes. */
export async function violations(page: Page): Promise<string[]> {
  // The engine's frame is hidden and sandboxed, so axe cannot enter it. Legacy mode saves opening a page.
  const axe = () => new AxeBuilder({ page }).setLegacyMode().exclude('iframe[sandbox]');
  await page.emulateMedia({ colorScheme: 'dark' });
  // Only colours differ between the themes.
  const dark = await axe().withRules(['color-contrast', 'link-in-text-block']).analyze();
  await page.emulateMedia({ colorScheme: 'light' });
  const light = await axe()
    .options({ rules: { 'target-size': { enabled: true } } })
    .analyze();
  return [...dark.violations, ...light.violations].flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}
