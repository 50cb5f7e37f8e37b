/**
 * What real .NET has, so that an API which is not modelled is called unsupported and not the learner's mistake.
 * `npm run oracle:api` writes the data. Each entry is a list with spaces between, and is split only when asked about.
 */
import recorded from './real-api.generated.json';

const types = new Map(Object.entries(recorded.types));
const extensions = new Map(Object.entries(recorded.extensions));
/** `supertypes|member|member` for what is not modelled. A method with two overloads is `Wait:int:int;CancellationToken`. */
const members = new Map(Object.entries(recorded.members));

/** For each modelled interface, the modelled classes and structs that really have it. */
const implementers = new Map(Object.entries(recorded.implementers));

const namespaces = new Set(
  [...types.keys()].flatMap((name) =>
    name.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.')),
  ),
);

function lists(list: string | undefined, name: string): boolean {
  return list !== undefined && ` ${list} `.includes(` ${name} `);
}

/** True of `Microsoft` as well, which holds only namespaces. */
export function isRealNamespace(namespace: string): boolean {
  return namespaces.has(namespace);
}

export function isRealType(namespace: string, name: string, arity: number): boolean {
  return lists(types.get(namespace), arity === 0 ? name : `${name}\`${arity}`);
}

export function namespacesOfRealType(name: string, arity: number): string[] {
  return [...types.keys()].filter((namespace) => isRealType(namespace, name, arity));
}

export function hasRealInterface(metadataName: string, interfaceName: string): boolean {
  return lists(implementers.get(interfaceName), metadataName);
}

export function isRealExtensionMethod(namespace: string, name: string): boolean {
  return lists(extensions.get(namespace), name);
}

/**
 * The parameter types of each real overload that is not modelled, inherited ones included, as C# with any `ref`, `out` or
 * `params`, and `=` if optional. Empty if no overload is modelled, and undefined if none is lacking.
 * Constructors are `.ctor` and indexers `this[]`.
 * Only modelled types are known, by the names that reflection gives them.
 */
export function realOverloads(metadataName: string, member: string): string[][] | undefined {
  const [supertypes = '', ...own] = members.get(metadataName)?.split('|') ?? [];
  const entry = own.find((each) => each === member || each.startsWith(`${member}:`));
  const overloads = entry
    ?.split(':')
    .slice(1)
    .map((list) => (list === '' ? [] : list.split(';')));
  if (member === '.ctor' || supertypes === '') return overloads;
  const found = [overloads, ...supertypes.split(' ').map((name) => realOverloads(name, member))];
  return found.some(Boolean) ? found.flatMap((each) => each ?? []) : undefined;
}
