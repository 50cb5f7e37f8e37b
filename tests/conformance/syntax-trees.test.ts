import { expect, test } from 'vitest';
import { digest, recordedAnswers, STALE, treeSources } from '../oracle/roslyn/answers';
import { ourOutline } from '../oracle/roslyn/tree-outline';

test("the parser's trees are Roslyn's, on a tour of the grammar and on seeded expressions and patterns", () => {
  const sources = treeSources();
  const { hash, outlines } = recordedAnswers().trees;
  expect(hash, STALE).toBe(digest(sources));
  expect(outlines[0]).not.toBeNull();
  expect(outlines.filter(Boolean).length).toBeGreaterThan(sources.length * 0.9);

  const misread = sources.filter(
    (text, index) => outlines[index] && digest(ourOutline(text) ?? null) !== outlines[index],
  );
  expect(misread).toEqual([]);
});
