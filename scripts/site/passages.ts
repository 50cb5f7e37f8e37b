import { HTMLElement, parse, type Node } from 'node-html-parser';
import { memberName } from '../../components/reference/member-name';
import type { Passage } from '../../components/search/search-index';
import { GUIDES } from '../../content/guides';
import type { ReferenceGroup } from '../../content/model';

/** Controls, listings and the answers to questions are not worth finding, or would be given away. */
const UNSEARCHED =
  'nav, figure, pre, svg, button, select, fieldset, noscript, script, h1, header > p + p, details, .code-card';

const INLINE = new Set(['A', 'B', 'CODE', 'EM', 'I', 'STRONG']);

function tidy(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** Cuts a built page at each heading that has an address. */
export function passagesOf(path: string, html: string): Passage[] {
  const document = parse(html);
  const main = document.querySelector('main');
  const page = tidy(main?.querySelector('h1')?.text ?? '');
  if (!main || !page) throw new Error(`${path} has no <h1> in its <main>, so search cannot name it.`);
  const meta = (name: string): string =>
    document.querySelector(`meta[name=${name}]`)?.getAttribute('content') ?? '';
  for (const element of main.querySelectorAll(UNSEARCHED)) element.remove();

  const opening = tidy(main.text).includes(meta('description')) ? '' : `${meta('description')} `;
  let current = { path, page, heading: '', apis: meta('keywords'), text: opening };
  const passages = [current];
  function visit(node: Node): void {
    if (!(node instanceof HTMLElement)) {
      current.text += node.text;
    } else if (/^H[23]$/.test(node.tagName) && node.id) {
      current = { path: `${path}#${node.id}`, page, heading: tidy(node.text), apis: '', text: '' };
      passages.push(current);
    } else {
      node.childNodes.forEach(visit);
      if (!INLINE.has(node.tagName)) current.text += ' ';
    }
  }
  visit(main);
  return passages.map((passage) => ({ ...passage, text: tidy(passage.text) }));
}

/** The reference page fetches its members, so they are not in its HTML. */
export function referencePassages(groups: readonly ReferenceGroup[]): Passage[] {
  const { path, title } = GUIDES.reference;
  return groups.flatMap(({ name: group, entries }) =>
    entries.map(({ name, members }) => ({
      path: `${path}?find=${encodeURIComponent(name)}`,
      page: title,
      heading: name,
      apis: '',
      text: `${group}: ${[...new Set(members.map(memberName))].join(', ')}`,
    })),
  );
}
