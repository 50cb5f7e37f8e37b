import MiniSearch, { type SearchResult } from 'minisearch';
import { LESSONS_FOLDER } from '../../content/addresses';

/** The text of a page from one heading to the next. */
export interface Passage {
  /** From the site's root, with the heading's anchor. */
  readonly path: string;
  readonly page: string;
  /** Empty for the opening of a page. */
  readonly heading: string;
  /** The APIs that the page is about, given with its opening only. */
  readonly apis: string;
  readonly text: string;
}

export interface Hit extends Omit<Passage, 'apis' | 'text'> {
  /** Plain text and matched words in turn, starting with plain text. */
  readonly excerpt: readonly string[];
}

export type Search = (query: string) => Hit[];

const MOST_HITS = 12;
const MOST_HITS_PER_PAGE = 2;
const LESSON_BOOST = 2.5;
/** Shorter words are left out when not all of a query's words can be found together. */
const SHORTEST_KEYWORD = 4;
const EXCERPT_LENGTH = 150;
const EXCERPT_LEAD = 40;

function words(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** `WhenAll` is also found by `when all`. */
function wordsAndHumps(text: string): string[] {
  return words(text).flatMap((word) => {
    const humps = word.split(/(?<=\p{Ll})(?=\p{Lu})/u);
    return humps.length > 1 ? [word, ...humps] : word;
  });
}

/** Terms hold only letters and digits, so they are safe in a pattern. */
function excerptOf(text: string, terms: readonly string[]): string[] {
  const longestFirst = terms.toSorted((a, b) => b.length - a.length);
  const found = longestFirst.map((term) => text.toLowerCase().indexOf(term)).find((index) => index >= 0) ?? 0;
  const start = found > EXCERPT_LEAD ? text.lastIndexOf(' ', found - EXCERPT_LEAD) + 1 : 0;
  const end = text.indexOf(' ', start + EXCERPT_LENGTH);
  const excerpt = `${start > 0 ? '… ' : ''}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
  return excerpt.split(new RegExp(`(${longestFirst.join('|')})`, 'iu'));
}

export function createSearch(passages: readonly Passage[]): Search {
  const index = new MiniSearch({
    fields: ['title', 'heading', 'apis', 'text'],
    tokenize: wordsAndHumps,
    searchOptions: {
      tokenize: words,
      combineWith: 'AND',
      prefix: true,
      boost: { title: 4, apis: 4, heading: 2 },
      boostDocument: (id) => (passages[id].path.startsWith(LESSONS_FOLDER) ? LESSON_BOOST : 1),
    },
  });
  index.addAll(
    passages.map((passage, id) => ({ ...passage, id, title: passage.heading ? '' : passage.page })),
  );

  /** All of the words, or else all of them misspelt, or else some of them. */
  function rank(query: string): SearchResult[] {
    const exact = index.search(query);
    if (exact.length > 0) return exact;
    const close = index.search(query, { fuzzy: 0.2 });
    if (close.length > 0) return close;
    const keywords = words(query).filter(({ length }) => length >= SHORTEST_KEYWORD);
    return index.search(keywords.join(' '), { combineWith: 'OR' });
  }

  return (query) => {
    const hits: Hit[] = [];
    for (const { id, terms } of rank(query)) {
      const { path, page, heading, text } = passages[id];
      if (hits.filter((hit) => hit.page === page).length === MOST_HITS_PER_PAGE) continue;
      if (hits.push({ path, page, heading, excerpt: excerptOf(text, terms) }) === MOST_HITS) break;
    }
    return hits;
  };
}
