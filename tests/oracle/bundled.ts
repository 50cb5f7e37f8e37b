import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { buildSync } from 'esbuild';
import type { LanguageId } from '../../labs/core/source';
import type { Language } from '../../labs/hosts/engine';
import { PROJECT_ROOT } from './process';

const COMPILERS = {
  csharp: "export { compileCSharp as compile } from './labs/csharp/compile';",
  typescript: "export { compileTypeScript as compile } from './labs/typescript/compile';",
};

const loaded: Partial<Record<LanguageId, Language>> = {};

/**
 * A language as users get it: bundled. Vitest turns every use of an import into a getter call, which
 * makes the models several times slower, and these tests run them hundreds of thousands of times.
 */
export function bundledLanguage(language: LanguageId): Language {
  if (loaded[language]) return loaded[language];
  const stdin = { contents: COMPILERS[language], resolveDir: PROJECT_ROOT };
  const [{ text }] = buildSync({ stdin, bundle: true, platform: 'node', write: false }).outputFiles;
  const module = { exports: {} as Language };
  const load = compileFunction(`'use strict';${text}`, ['module', 'require'], {
    filename: `${language}-bundle.js`,
  });
  load(module, createRequire(import.meta.url));
  return (loaded[language] = module.exports);
}
