import { Command } from 'commander';
import { buildLesson } from '../content/pipeline/build-lesson';
import { checkCrossReferences } from '../content/pipeline/cross-references';
import { Problems } from '../content/pipeline/problems';
import { describeOutcome } from '../content/pipeline/run-example';
import { listLessonFiles, readLesson } from '../content/pipeline/sources';
import { createEngine } from '../labs/hosts/engine';
import { loadLanguage } from '../labs/hosts/load-language';

const command = new Command('npm run lesson --')
  .description('Checks lessons as the build would, and prints what their examples do.')
  .argument('[slugs...]', 'the lessons to check; all of them by default')
  .parse();

const files = listLessonFiles();
const slugs = command.args.length > 0 ? command.args : files.map(({ slug }) => slug);
const unknown = slugs.find((wanted) => !files.some(({ slug }) => slug === wanted));
if (unknown) command.error(`There is no content/<course>/${unknown}.mdx.`, { exitCode: 2 });

const problems = new Problems();
// Other lessons are read only as the targets of links, so their own mistakes are dropped.
const sources = files.flatMap(
  (file) => readLesson(file, slugs.includes(file.slug) ? problems : new Problems()) ?? [],
);

for (const source of sources.filter(({ summary }) => slugs.includes(summary.slug))) {
  const report = problems.in(source.file);
  const { course } = source.summary;
  const engine = createEngine({ [course]: await loadLanguage(course) });
  const { examples, predictions } = buildLesson(source, engine, report);
  checkCrossReferences(source, sources, report);
  const shown = [...examples, ...predictions.map(({ example }) => example)];
  for (const { id, outcomes } of shown.sort((a, b) => a.id.localeCompare(b.id, 'en', { numeric: true }))) {
    for (const outcome of outcomes) console.log(`${id}  ${describeOutcome(outcome)}`);
  }
}

console.error(problems.messages.join('\n') || `No problems in ${slugs.length} of ${files.length} lessons.`);
process.exitCode = problems.messages.length > 0 ? 1 : 0;
