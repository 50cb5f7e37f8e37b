import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { PROJECT_ROOT } from '../oracle/process';

const CASES = join(PROJECT_ROOT, 'tests/conformance/diagnostics');

/** Each paragraph of each file is a program, and the file's name is its topic. */
export function diagnosticCases(): { topic: string; source: string }[] {
  return readdirSync(CASES)
    .sort()
    .flatMap((file) => {
      const paragraphs = readFileSync(join(CASES, file), 'utf8').trim().split('\n\n');
      return paragraphs.map((source) => ({ topic: basename(file, '.txt'), source }));
    });
}
