import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { FailurePattern } from '../../labs/checker/lab';
import { labFolder, readLabSource } from '../../labs/exercises/catalog';

export interface Answer {
  name: string;
  text: string;
}

export function readAnswers(slug: string, folder: 'right' | 'wrong'): Answer[] {
  const path = join(labFolder(slug), folder);
  return readdirSync(path).map((name) => ({
    name: `${folder}/${name}`,
    text: readLabSource(join(path, name)),
  }));
}

/** A wrong answer's first line is `// Fails with KIND [CODE][: part of the message]`. */
export function statedFailure({ name, text }: Answer): FailurePattern {
  const [, kind, code, messageIncludes] =
    /^\/\/ Fails with (\w+)(?: ([\w.-]+))?(?:: (.+))?\n/.exec(text) ?? [];
  if (!kind) throw new Error(`${name} must start with "// Fails with KIND [CODE][: part of the message]".`);
  if (kind === 'expectation' && !code && !messageIncludes)
    throw new Error(`${name} must say which expectation.`);
  return { kind: kind as FailurePattern['kind'], code, messageIncludes };
}
