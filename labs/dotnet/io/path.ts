import { declareType } from '../library/declare';
import { family } from '../library/overloads';
import { type ArrayObject, required } from '../objects';
import { IO } from './stream-calls';

const fileName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
const withoutExtension = (path: string): string => path.replace(/\.[^./]*$/, '');

const PARTS: Record<string, (path: string) => string | null> = {
  GetFileName: fileName,
  GetFileNameWithoutExtension: (path) => withoutExtension(fileName(path)),
  GetExtension: (path) => /\.[^./]+$/.exec(path)?.[0] ?? '',
  GetDirectoryName: (path) =>
    /^\/?$/.test(path) ? null : path.replace(/\/*[^/]*$/, '') || (path[0] === '/' ? '/' : ''),
};

/** A rooted part discards those before it. */
function combine(parts: readonly (string | null)[]): string {
  return parts.reduce<string>((path, given, index) => {
    const part = required(given, `path${index + 1}`);
    if (part.startsWith('/') || path === '') return part;
    return path.endsWith('/') || part === '' ? path + part : `${path}/${part}`;
  }, '');
}

/** Only the text of paths, as on Linux: there are no files. */
export const pathType = declareType(IO, 'static class Path', {
  ...family(Object.entries(PARTS), ([name, part]) => ({
    [`static string ${name}(string path)`]: (path: string | null) => (path === null ? null : part(path)),
  })),
  'static string GetTempPath()': () => '/tmp/',
  'static readonly char DirectorySeparatorChar': () => '/'.charCodeAt(0),
  'static string Combine(string path1, string path2)': (...parts: (string | null)[]) => combine(parts),
  'static string Combine(params string[] paths)': (parts: ArrayObject<string | null> | null) =>
    combine(required(parts, 'paths').items),
  'static string ChangeExtension(string path, string extension)': (
    path: string | null,
    extension: string | null,
  ) => path && withoutExtension(path) + (extension?.replace(/^\.?/, '.') ?? ''),
});
