import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Code } from 'mdast';
import { z } from 'zod';
import type { DiagnosisKind } from '../../labs/core/diagnosis';
import { MOST_PROCESSORS } from '../../labs/core/program';
import type { LanguageId, SourceFile } from '../../labs/core/source';
import type { Job } from '../../labs/hosts/protocol';
import { PROGRAM_FILE } from '../addresses';
import type { Report } from './problems';

const PROPS = join(import.meta.dirname, '../../labs/props');

const LANGUAGES: Readonly<Record<string, LanguageId | undefined>> = { csharp: 'csharp', ts: 'typescript' };

export const failureKind = z.enum([
  'deadlock',
  'hang',
  'spin',
  'starvation',
  'exception',
  'expectation',
  'limit',
] satisfies DiagnosisKind[]);

const flag = z.literal(true).optional();

const optionsSchema = z.strictObject({
  run: flag,
  racy: flag,
  ui: flag,
  stalls: flag,
  processors: z.string().transform(Number).pipe(z.int().min(1).max(MOST_PROCESSORS)).optional(),
  fails: failureKind.optional(),
  error: z.string().optional(),
  title: z.string().optional(),
  props: z.string().optional(),
});

/** A fenced block: always a whole program. */
export interface CodeBlock {
  /** The name of its file without the extension, then its number there: `async-lock.2`. */
  readonly id: string;
  /** The line of its opening fence. */
  readonly line: number;
  readonly options: z.infer<typeof optionsSchema>;
  readonly job: Job;
  /** One entry for each line of the program, with the line of the MDX file that it came from. */
  readonly layout: readonly { readonly hidden: boolean; readonly marked: boolean; readonly source: number }[];
}

export function describeIssues(error: z.ZodError): string[] {
  return error.issues.map(({ path, message }) =>
    path.length > 0 ? `${path.join('.')}: ${message}` : message,
  );
}

function readOptions(meta: string): Record<string, string | true> {
  const options = meta.matchAll(/([^\s=]+)(?:=(?:"([^"]*)"|(\S+)))?/g);
  return Object.fromEntries(Array.from(options, ([, name, quoted, bare]) => [name, quoted ?? bare ?? true]));
}

function readProgram(
  code: string,
  fence: number,
  report: Report,
): Pick<CodeBlock, 'layout'> & { text: string } {
  const layout: CodeBlock['layout'][number][] = [];
  let text = '';
  let hidden = false;
  code.split(/\r?\n/).forEach((written, index) => {
    const source = fence + 1 + index;
    const toggle = /^\s*\/\/ @(hide|show)\s*$/.exec(written);
    if (toggle) {
      hidden = toggle[1] === 'hide';
      return;
    }
    const line = written.replace(/\s*\/\/ @mark\s*$/, '');
    if (/\/\/\s*@(hide|show|mark)/.test(line)) {
      report(source, '"// @hide" and "// @show" go on lines of their own, and "// @mark" ends a line.');
    }
    layout.push({ hidden, marked: line !== written, source });
    text += `${line}\n`;
  });
  return { text, layout };
}

export function readCodeBlock(node: Code, id: string, report: Report): CodeBlock | null {
  const line = node.position?.start.line ?? 1;
  const language = LANGUAGES[node.lang ?? ''];
  if (!language) {
    report(line, 'A code block is a whole program in csharp or ts. Output is never typed in: add "run".');
    return null;
  }
  const parsed = optionsSchema.safeParse(readOptions(node.meta ?? ''));
  if (!parsed.success) {
    for (const issue of describeIssues(parsed.error)) report(line, `Code block options: ${issue}`);
    return null;
  }
  const options = parsed.data;
  const props = (options.props?.split(',') ?? []).flatMap((name): SourceFile[] => {
    const path = join(PROPS, language, name);
    if (existsSync(path)) return [{ name, text: readFileSync(path, 'utf8'), role: 'prop' }];
    report(line, `There is no prop labs/props/${language}/${name}.`);
    return [];
  });
  const { text, layout } = readProgram(node.value, line, report);
  const job: Job = {
    language,
    files: [{ name: PROGRAM_FILE[language], text, role: 'learner' }, ...props],
    settings: {
      ...(options.ui && { uiThread: true }),
      ...(options.stalls && { longStalls: true }),
      ...(options.processors && { processors: options.processors }),
    },
    rules: [],
  };
  return { id, line, options, job, layout };
}
