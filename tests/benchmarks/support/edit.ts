import type { LanguageId } from '../../../labs/core/source';

/** An edit that changes the emitted code. After a mere comment, V8 would reuse what it had compiled. */
export function edited(language: LanguageId, text: string, edit: number): string {
  return language === 'csharp'
    ? `${text}\nstatic class Edited { public static int Number() => ${edit}; }\n`
    : `${text}\nexport const edited = ${edit};\n`;
}
