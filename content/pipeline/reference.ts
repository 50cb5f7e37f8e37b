import { libraryDeclarations } from '../../labs/dotnet/library';
import type { TypeDeclaration } from '../../labs/dotnet/library/declare';
import { listSurface } from '../../labs/eventloop/surface';
import { COURSES } from '../courses';
import type { ReferenceEntry, ReferenceGroup } from '../model';

const TYPE_NAME = /\b(?:class|struct|interface|enum) (\w+(?:<.*?>)?)|^delegate .*?(\w+(?:<[^<>]*>)?)\(/;

function ownName(header: string): string {
  const match = TYPE_NAME.exec(header);
  if (!match) throw new Error(`No type name was found in "${header}".`);
  return (match[1] ?? match[2]).replace(/\b(in|out) /g, '');
}

/** ``List`1`` is written `List<>`, as `typeof` would have it. */
function enclosingName(nestedIn: string): string {
  return nestedIn.replace(/`(\d+)/, (_, arity: string) => `<${','.repeat(Number(arity) - 1)}>`);
}

function entryOf({ header, nestedIn, members }: TypeDeclaration): ReferenceEntry {
  // An enum's values are in its header.
  const [declaration, values = ''] = header
    .replace(/\s+/g, ' ')
    .split(/[{}]/)
    .map((part) => part.trim());
  return {
    name: (nestedIn ? `${enclosingName(nestedIn)}.` : '') + ownName(declaration),
    declaration,
    members: [...values.split(/, ?/).filter(Boolean), ...Object.keys(members)],
  };
}

/** The namespaces that the site is about come first. */
function inReadingOrder(a: string, b: string): number {
  const rank = (name: string): number =>
    [/^System\.Threading\.Tasks$/, /^System\.Threading/, /Threading/, /./].findIndex((kind) =>
      kind.test(name),
    );
  return rank(a) - rank(b) || a.localeCompare(b, 'en');
}

/** All that a program may use, read from the models themselves. */
export function listReference(): ReferenceGroup[] {
  const namespaces = [...new Set(libraryDeclarations.map(({ namespace }) => namespace))].sort(inReadingOrder);
  return [
    ...namespaces.map((name) => ({
      name,
      entries: libraryDeclarations
        .filter(({ namespace }) => namespace === name)
        .map(entryOf)
        .sort((a, b) => a.name.localeCompare(b.name, 'en')),
    })),
    {
      name: COURSES.typescript.runtime,
      entries: listSurface().map(({ name, members }) => ({ name, declaration: null, members })),
    },
  ];
}
