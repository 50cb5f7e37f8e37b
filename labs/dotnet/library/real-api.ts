/**
 * What real .NET has, so that an API which is not modelled is called unsupported and not the learner's mistake.
 * `npm run oracle:api` writes the data. Each entry is a list with spaces between, and is split only when asked about.
 */
import recorded from './real-api.generated.json';

const types = new Map(Object.entries(recorded.types));
const extensions = new Map(Object.entries(recorded.extensions));
/** `supertypes|members`, where a method is `Name:012`, with one base-36 digit for each overload's parameter count. */
const members = new Map(Object.entries(recorded.members));

function lists(list: string | undefined, name: string): boolean {
  return list !== undefined && ` ${list} `.includes(` ${name} `);
}

/** True of `Microsoft` as well, which holds only namespaces. */
export function isRealNamespace(namespace: string): boolean {
  return types.has(namespace) || [...types.keys()].some((name) => name.startsWith(`${namespace}.`));
}

export function isRealType(namespace: string, name: string, arity: number): boolean {
  return lists(types.get(namespace), arity === 0 ? name : `${name}\`${arity}`);
}

export function namespacesOfRealType(name: string, arity: number): string[] {
  return [...types.keys()].filter((namespace) => isRealType(namespace, name, arity));
}

export function isRealExtensionMethod(namespace: string, name: string): boolean {
  return lists(extensions.get(namespace), name);
}

/**
 * The parameter count of each real overload, inherited ones included; empty for a member that takes none, such as a
 * property, and undefined if there is no such member. Constructors are `.ctor` and indexers `this[]`.
 * Only modelled types are known, by the names that reflection gives them.
 */
export function realMemberArities(metadataName: string, member: string): number[] | undefined {
  const [supertypes, own] = members.get(metadataName)?.split('|') ?? ['', ''];
  const entry = own.split(' ').find((each) => each === member || each.startsWith(`${member}:`));
  const arities = entry ? [...entry.slice(member.length + 1)].map((digit) => parseInt(digit, 36)) : undefined;
  if (member === '.ctor' || supertypes === '') return arities;
  const found = [arities, ...supertypes.split(' ').map((name) => realMemberArities(name, member))];
  return found.some(Boolean) ? found.flatMap((each) => each ?? []) : undefined;
}
