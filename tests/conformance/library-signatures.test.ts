import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseTypeHeader } from '../../labs/csharp/syntax';
import { libraryDeclarations } from '../../labs/dotnet/library';
import {
  canonicalParameters,
  canonicalSignature,
  canonicalType,
  metadataNameOf,
  SIGNATURES,
  comparable,
} from './library-signatures';
import { realOverloads } from '../../labs/dotnet/library/real-api';

const recorded = JSON.parse(readFileSync(SIGNATURES, 'utf8'));

/** Where the model knowingly has another shape than .NET. */
const KNOWN_DIFFERENCES = [
  // A long tuple is flat, where .NET nests what follows the seventh element.
  /^System\.ValueTuple`(8|9|1\d) /,
];

function withInherited(name: string): string[] {
  const { members, supertypes } = recorded[name];
  return [...members, ...supertypes.flatMap(withInherited).filter((member) => !member.includes('new('))];
}

function mismatches(declaration): string[] {
  const name = metadataNameOf(declaration);
  if (!recorded[name]) return [`${name} is not in .NET, or is new: run "npm run oracle:api".`];
  const header = parseTypeHeader(declaration.header);
  const kind = header.kind === 'class' ? header.keyword : header.kind;
  if (kind !== recorded[name].kind) return [`${name} is a ${recorded[name].kind}, not a ${kind}.`];

  const real = withInherited(name);
  if (header.kind === 'enum') {
    let next = 0;
    return header.members.flatMap(({ name: member, value }) => {
      const written = value && declaration.header.slice(value.start, value.end);
      const number = written === null ? next : Number(written);
      const found = real.find((each) => each.startsWith(`static ${header.name.text} ${member.text} = `));
      next = Number(found?.split(' = ')[1]) + 1;
      return found && (Number.isNaN(number) || number === next - 1)
        ? []
        : [`${name}.${member.text} is not ${number}: ${found}`];
    });
  }

  const declared = Object.keys(declaration.members).map(canonicalSignature).filter(Boolean);
  if (header.kind === 'delegate') {
    declared.push(`${canonicalType(header.returnType)} Invoke(${canonicalParameters(header.parameters)})`);
  }
  const known = new Set(real.map(comparable));
  return declared.filter((each) => !known.has(comparable(each))).map((each) => `${name} has no ${each}`);
}

test('every library type and member is in real .NET, with the same types, names and modifiers', () => {
  expect(libraryDeclarations.length).toBeGreaterThan(0);
  const found = libraryDeclarations.flatMap(mismatches);
  expect(found.filter((each) => !KNOWN_DIFFERENCES.some((known) => known.test(each)))).toEqual([]);
});

// The shipped list leaves out what was modelled when it was recorded, so removing a member makes it stale.
test('every real method is either modelled or known to be lacking', () => {
  const namesOf = (signatures: string[]): string[] =>
    signatures.flatMap((each) => / (\w+)(?:<[\w, ]*>)?\(/.exec(each)?.[1] ?? []);
  const declared = new Map(
    libraryDeclarations.map((each) => [metadataNameOf(each), namesOf(Object.keys(each.members))]),
  );
  const modelledIn = (type: string): string[] => [
    ...(declared.get(type) ?? []),
    ...recorded[type].supertypes.flatMap(modelledIn),
  ];
  const forgotten = [...declared.keys()]
    .filter((type) => recorded[type])
    .flatMap((type) => {
      const modelled = [...modelledIn(type), 'new', 'implicit', 'explicit'];
      return namesOf(recorded[type].members)
        .filter((name) => !modelled.includes(name) && !realOverloads(type, name))
        .map((name) => `${type}.${name}`);
    });
  expect(forgotten, 'Run "npm run oracle:api".').toEqual([]);
});

test.each([
  ['a parameter name', 'class Object', 'bool Equals(object other)'],
  ['a return type', 'class Object', 'long GetHashCode()'],
  ['staticness', 'class Object', 'static string ToString()'],
  ['an invented type', 'class Invented', 'void Run()'],
])('a mistake in %s is noticed', (_, header, signature) => {
  expect(mismatches({ namespace: 'System', header, members: { [signature]: null } })).toHaveLength(1);
});
