import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from '../../oracle/process';

const CASES = join(PROJECT_ROOT, 'tests/conformance/binding');

/** Each paragraph of each text file here is a program. Those in files named `invalid-` must not compile. */
export function listCases(): { file: string; source: string; isValid: boolean }[] {
  const files = readdirSync(CASES).filter((file) => file.endsWith('.txt'));
  return files.sort().flatMap((file) => {
    const paragraphs = readFileSync(join(CASES, file), 'utf8').trim().split('\n\n');
    return paragraphs.map((source) => ({ file, source, isValid: !file.startsWith('invalid-') }));
  });
}
