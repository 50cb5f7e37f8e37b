import { splitOutsideBrackets } from '../objects/signature';
import type { Implementation, MemberBody } from './declare';

export type Members = Record<string, MemberBody>;

/** The members made for each item, as one set. */
export function family<T>(items: readonly T[], membersFor: (item: T) => Members): Members {
  return joinMembers(items.map(membersFor));
}

/**
 * Expands signatures that stand for several overloads. A parameter marked `~` may be left out, and one
 * marked `+` goes with the parameter before it: `Sort(~int index, +int count, ~IComparer<T> comparer)`.
 * The implementation gets `undefined` for whatever was left out. A constructor is taken to have an instance,
 * unless it is written with `new`, as in `new Guid(string g)`.
 */
export function overloads(members: Members): Members {
  const expanded: Members = {};
  for (const [signature, body] of Object.entries(members)) {
    const isFactory = signature.startsWith('new ');
    const written = isFactory ? signature.slice('new '.length) : signature;
    if (!written.includes('~')) expanded[written] = body;
    else {
      const receivers = isFactory || /^(protected )?static /.test(written) ? 0 : 1;
      Object.assign(expanded, expand(written, body as Implementation | null, receivers));
    }
  }
  return expanded;
}

function expand(signature: string, body: Implementation | null, receivers: number): Members {
  const [, head, list, tail] = /^(.*?[\w>])\((?! )(.*)\)((?: where .*)?)$/.exec(signature) ?? [];
  const parameters = splitOutsideBrackets(list, ',');
  const members: Members = {};
  const shapes = new Set<string>();
  for (const omitted of omissions(parameters)) {
    const kept = parameters
      .filter((_, index) => !omitted.includes(index))
      .map((text) => text.replace(/^[~+]/, ''));
    // Of two overloads with the same types, the one that keeps the earlier parameter exists.
    const shape = kept.map((text) => text.slice(0, text.lastIndexOf(' '))).join();
    if (shapes.has(shape)) continue;
    shapes.add(shape);
    const gaps = omitted.map((index) => index + receivers);
    members[`${head}(${kept.join(', ')})${tail}`] = body && gaps.length > 0 ? withGaps(body, gaps) : body;
  }
  return members;
}

/** Every allowed set of positions to leave out, those that keep earlier parameters first. */
function omissions(parameters: readonly string[]): number[][] {
  let sets: number[][] = [[]];
  parameters.forEach((text, index) => {
    if (text[0] === '~') sets = sets.flatMap((set) => [set, [...set, index]]);
    if (text[0] === '+') sets = sets.map((set) => (set.includes(index - 1) ? [...set, index] : set));
  });
  return sets;
}

function withGaps(body: Implementation, gaps: readonly number[]): Implementation {
  return (...args: unknown[]) => {
    for (const gap of gaps) args.splice(gap, 0, undefined);
    return body(...(args as never[]));
  };
}

/**
 * Declares one implementation under several parameter lists. It receives the arguments by their C# names,
 * with the instance as `self` and the type arguments as `types`; those that an overload lacks are undefined.
 */
export function namedOverloads<Arguments>(
  head: string,
  parameterLists: readonly string[],
  code: (named: Arguments) => unknown,
): Members {
  const receiver = head.startsWith('static ') ? [] : ['self'];
  const entries = parameterLists.map((list) => {
    let names: string[] | undefined;
    const implementation = (...values: unknown[]): unknown => {
      names ??= [...receiver, ...splitOutsideBrackets(list, ',').map(parameterName), 'types'];
      const named: Record<string, unknown> = {};
      for (let index = 0; index < values.length; index++) named[names[index]] = values[index];
      return code(named as Arguments);
    };
    return [`${head}(${list})`, implementation] as const;
  });
  return Object.fromEntries(entries);
}

function parameterName(parameter: string): string {
  const declared = parameter.split(' = ')[0];
  return declared.slice(declared.lastIndexOf(' ') + 1);
}

/** Every way to take one list from each group, in order. An empty string adds no parameter. */
export function combinations(...groups: readonly (readonly string[])[]): string[] {
  return groups.reduce<string[]>(
    (lists, group) => lists.flatMap((list) => group.map((more) => [list, more].filter(Boolean).join(', '))),
    [''],
  );
}

export function joinMembers(tables: readonly Members[]): Members {
  return Object.assign({}, ...tables) as Members;
}

/** The parameter that cancellable methods end with. */
export const TOKEN = 'CancellationToken cancellationToken';
export const OPTIONAL_TOKEN = `${TOKEN} = default`;

/** `<A, B>` from the names that are present, or nothing if none is. */
export function typeParameters(...names: readonly (string | false)[]): string {
  const present = names.filter(Boolean);
  return present.length > 0 ? `<${present.join(', ')}>` : '';
}
