import type { LanguageId } from '../core/source';
import type { Language } from './engine';

/** For hosts with a module loader: a C# run then never pays to load the TypeScript model, nor the reverse. */
export async function loadLanguage(language: LanguageId): Promise<Language> {
  if (language === 'csharp') return { compile: (await import('../csharp/compile')).compileCSharp };
  return { compile: (await import('../typescript/compile')).compileTypeScript };
}
