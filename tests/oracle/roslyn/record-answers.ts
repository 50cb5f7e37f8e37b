// npm run oracle:roslyn
// Records the real compiler's errors for the invalid programs, and its trees for the seeded statements.
import { writeFileSync } from 'node:fs';
import { ANSWERS, askRoslyn } from './answers';

const answers = await askRoslyn();
writeFileSync(ANSWERS, `${JSON.stringify(answers, null, 1)}\n`);
console.log(
  `Recorded ${Object.keys(answers.diagnostics).length} programs and ${answers.trees.outlines.length} trees.`,
);
