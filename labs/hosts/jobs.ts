import { labFiles, type Lab } from '../checker/lab';
import type { RunSettings } from '../core/program';
import type { LanguageId } from '../core/source';
import type { Job } from './protocol';

export const SOURCE_EXTENSIONS: Readonly<Record<string, LanguageId>> = {
  '.cs': 'csharp',
  '.ts': 'typescript',
  '.js': 'typescript',
  '.mjs': 'typescript',
};

export function languageOfFile(name: string): LanguageId | undefined {
  return SOURCE_EXTENSIONS[/\.\w+$/.exec(name.toLowerCase())?.[0] ?? ''];
}

export function labJob(lab: Lab, answer: string): Job {
  return {
    language: lab.language,
    files: labFiles(lab, answer),
    settings: lab.settings ?? {},
    rules: lab.rules,
  };
}

export function programJob(
  language: LanguageId,
  name: string,
  text: string,
  settings: Partial<RunSettings> = {},
): Job {
  return { language, files: [{ name, text, role: 'learner' }], settings, rules: [] };
}
