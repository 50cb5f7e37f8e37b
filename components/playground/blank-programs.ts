import { PROGRAM_FILE } from '@/content/addresses';
import type { PlaygroundProgram } from '@/content/model';
import type { LanguageId } from '@/labs/core/source';
import { languageOfFile, programJob } from '@/labs/hosts/jobs';

function blank(
  id: string,
  title: string,
  language: LanguageId,
  name: string,
  text: string,
): PlaygroundProgram {
  return { id, title, job: programJob(language, name, text), lesson: null, isLab: false };
}

const INVITATION = '// Paste a whole program here, or drop a file on the page.\n';
const SCRIPT = `${INVITATION}await new Promise((resolve) => setTimeout(resolve, 100));\nconsole.log('Hello');\n`;

const CSHARP = blank(
  'new-csharp',
  'Your C#',
  'csharp',
  PROGRAM_FILE.csharp,
  `${INVITATION}await Task.Delay(100);\nConsole.WriteLine("Hello");\n`,
);
const TYPESCRIPT = blank('new-typescript', 'Your TypeScript', 'typescript', PROGRAM_FILE.typescript, SCRIPT);
const JAVASCRIPT = blank('new-javascript', 'Your JavaScript', 'typescript', 'main.mjs', SCRIPT);

/** The places for the reader's own code, one for each kind of file. */
export const BLANK_PROGRAMS = [CSHARP, TYPESCRIPT, JAVASCRIPT] as const;

export function blankProgramFor(fileName: string): PlaygroundProgram | null {
  const language = languageOfFile(fileName);
  if (!language) return null;
  if (language === 'csharp') return CSHARP;
  return /\.ts$/i.test(fileName) ? TYPESCRIPT : JAVASCRIPT;
}
