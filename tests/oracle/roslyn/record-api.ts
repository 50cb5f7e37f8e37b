// npm run oracle:api
// Records the real class library: what the model lacks, which the compiler ships with, and the signatures that tests compare.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { libraryDeclarations } from '../../../labs/dotnet/library';
import {
  canonicalSignature,
  comparable,
  metadataNameOf,
  SIGNATURES,
} from '../../conformance/library-signatures';
import { PROJECT_ROOT } from '../process';
import { realTypes, type RealMember, type RealType } from './probe';

const types = new Map((await realTypes()).map((type) => [type.name, type]));

/** A class or struct has no member by way of its interfaces. */
function inheritedBy({ kind, supertypes }: RealType): string[] {
  return supertypes.filter((name) => kind === 'interface' || types.get(name).kind !== 'interface');
}

/** The modelled types and all that they inherit from. Members of any other type are never asked about. */
const detailed = new Set(libraryDeclarations.map((each) => types.get(metadataNameOf(each))).filter(Boolean));
for (const type of detailed) for (const name of inheritedBy(type)) detailed.add(types.get(name));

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

/** `params` marks a last parameter that can be spread, and `=` one that can be left out. */
function parameterList({ signature, parameters }: RealMember): string {
  const optional = signature.match(/\w\?[,)\]](?= |$)/g)?.length ?? 0;
  const marked = parameters.map((type, index) => {
    const fromEnd = parameters.length - index;
    return (
      (fromEnd === 1 && signature.includes('params ') ? 'params ' : '') +
      type +
      (fromEnd <= optional ? '=' : '')
    );
  });
  return marked.join(';').replaceAll(', ', ',');
}

const declared = new Map(
  libraryDeclarations.map((each) => [
    metadataNameOf(each),
    Object.keys(each.members).map(canonicalSignature).filter(Boolean).map(comparable),
  ]),
);

function withAncestors(type: RealType): string[] {
  return [type.name, ...inheritedBy(type).flatMap((name) => withAncestors(types.get(name)))];
}

/** The compiler already knows what the library declares, so that is not shipped twice. It asks about Equals, though. */
function unmodelledMembers(type: RealType): RealMember[] {
  const known = new Set(withAncestors(type).flatMap((name) => declared.get(name) ?? []));
  const own = declared.get(type.name) ?? [];
  return type.members.filter(({ name, signature }) =>
    name === '.ctor'
      ? !own.includes(comparable(signature))
      : name === 'Equals' || !known.has(comparable(signature)),
  );
}

function keyOf({ name, signature }: RealMember): string {
  return signature.includes(' this[') ? 'this[]' : name;
}

function isModelledIn({ name }: RealType, key: string): boolean {
  const start = key === 'this[]' ? / this\[/ : new RegExp(`(^| )${key === '.ctor' ? 'new' : key}[<(]`);
  return (declared.get(name) ?? []).some((signature) => start.test(signature));
}

function describeMembers(type: RealType): string {
  const overloads = new Map<string, string[]>();
  for (const member of unmodelledMembers(type)) {
    const { signature, parameters } = member;
    if (signature.includes(' operator ')) continue;
    const key = keyOf(member);
    const list = parameters ? [parameterList(member)] : [];
    overloads.set(key, [...(overloads.get(key) ?? []), ...list]);
  }
  const relatives = [...detailed].filter(
    (other) => withAncestors(other).includes(type.name) || withAncestors(type).includes(other.name),
  );
  // Overloads are compared only with a modelled one of the same name, here or up and down the hierarchy.
  const isCompared = (key: string): boolean =>
    key === 'Equals' || (key === '.ctor' ? [type] : relatives).some((each) => isModelledIn(each, key));
  const entries = [...overloads].map(([name, lists]) =>
    isCompared(name) ? [name, ...lists.sort()].join(':') : name,
  );
  return [inheritedBy(type).join(' '), ...entries.sort()].join('|');
}

const sorted = [...detailed].sort((a, b) => (a.name < b.name ? -1 : 1));
const interfacesOf = ({ supertypes }: RealType): string[] =>
  supertypes.filter((name) => types.get(name).kind === 'interface');
const modelled = new Set(libraryDeclarations.map(metadataNameOf));
const implementers = sorted
  .filter(({ kind, name }) => kind === 'interface' && modelled.has(name))
  .map(({ name }) => [
    name,
    sorted
      .flatMap((type) => (modelled.has(type.name) && interfacesOf(type).includes(name) ? type.name : []))
      .join(' '),
  ]);
const names = {
  types: namesByNamespace((_, name) => (name.includes('+') ? [] : [name])),
  extensions: namesByNamespace(({ members }) =>
    members.filter((member) => member.isExtension).map(({ name }) => name),
  ),
  implementers: Object.fromEntries(implementers),
  members: Object.fromEntries(sorted.map((type) => [type.name, describeMembers(type)])),
};
const signatures = Object.fromEntries(
  sorted.map((type) => [
    type.name,
    {
      kind: type.kind,
      supertypes: inheritedBy(type),
      members: type.members.map(({ signature }) => signature),
    },
  ]),
);
writeFileSync(
  join(PROJECT_ROOT, 'labs/dotnet/library/real-api.generated.json'),
  `${JSON.stringify(names, null, 2)}\n`,
);
writeFileSync(SIGNATURES, `${JSON.stringify(signatures, null, 1)}\n`);
console.log(`Recorded the names of ${types.size} types, and the members of ${sorted.length}.`);
