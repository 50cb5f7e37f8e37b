// npm run oracle:api
// Records the real class library: the names that the compiler ships with, and the signatures that tests compare.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { libraryDeclarations } from '../../../labs/dotnet/library';
import { metadataNameOf, SIGNATURES } from '../../conformance/library-signatures';
import { PROJECT_ROOT } from '../process';
import { realTypes, type RealType } from './probe';

const types = new Map((await realTypes()).map((type) => [type.name, type]));

/** The modelled types and all that they inherit from. Members of any other type are never asked about. */
const detailed = new Set(
  libraryDeclarations
    .map(metadataNameOf)
    .map((name) => types.get(name))
    .filter(Boolean),
);
for (const type of detailed) for (const name of type.supertypes) detailed.add(types.get(name));

function namesByNamespace(namesIn: (type: RealType, simpleName: string) => string[]): Record<string, string> {
  const groups: Record<string, string[]> = {};
  for (const type of types.values()) {
    const dot = type.name.lastIndexOf('.');
    for (const name of namesIn(type, type.name.slice(dot + 1)))
      (groups[type.name.slice(0, dot)] ??= []).push(name);
  }
  const namespaces = Object.keys(groups).sort();
  return Object.fromEntries(namespaces.map((name) => [name, [...new Set(groups[name])].sort().join(' ')]));
}

function describeMembers({ kind, supertypes, members }: RealType): string {
  const arities = new Map<string, string[]>();
  for (const { name, signature, parameters } of members) {
    if (signature.includes(' operator ')) continue;
    const key = signature.includes(' this[') ? 'this[]' : name;
    arities.set(key, [...(arities.get(key) ?? []), parameters?.toString(36) ?? '']);
  }
  const inherited = supertypes.filter((name) => kind === 'interface' || types.get(name).kind !== 'interface');
  const named = [...arities].map(([name, counts]) =>
    [name, counts.sort().join('')].filter(Boolean).join(':'),
  );
  return `${inherited.join(' ')}|${named.sort().join(' ')}`;
}

const sorted = [...detailed].sort((a, b) => (a.name < b.name ? -1 : 1));
const names = {
  types: namesByNamespace((_, name) => (name.includes('+') ? [] : [name])),
  extensions: namesByNamespace(({ members }) =>
    members.filter((member) => member.isExtension).map(({ name }) => name),
  ),
  members: Object.fromEntries(sorted.map((type) => [type.name, describeMembers(type)])),
};
const signatures = Object.fromEntries(
  sorted.map(({ name, kind, supertypes, members }) => [
    name,
    { kind, supertypes, members: members.map(({ signature }) => signature) },
  ]),
);
writeFileSync(
  join(PROJECT_ROOT, 'labs/dotnet/library/real-api.generated.json'),
  `${JSON.stringify(names, null, 2)}\n`,
);
writeFileSync(SIGNATURES, `${JSON.stringify(signatures, null, 1)}\n`);
console.log(`Recorded the names of ${types.size} types, and the members of ${sorted.length}.`);
