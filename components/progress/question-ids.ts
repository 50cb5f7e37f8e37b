import GithubSlugger from 'github-slugger';
import type { Lesson } from '@/content/model';

/** A question is known by its words, so a saved answer stays with it when others are added, moved or removed. */
export function questionIds({ slug, predictions }: Pick<Lesson, 'slug' | 'predictions'>): string[] {
  const slugger = new GithubSlugger();
  return predictions.map(({ question }) => `${slug}/${slugger.slug(question)}`);
}
