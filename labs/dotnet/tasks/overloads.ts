import type { TypeDeclaration } from '../library/declare';
import { splitOutsideBrackets } from '../objects/signature';

export type Members = TypeDeclaration['members'];

/**
 * Declares one implementation under several parameter lists. It receives the arguments by their C# names,
 * with the instance as `self` and the type arguments as `types`; those that an overload lacks are undefined.
 */
export function overloads<Arguments>(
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

export const TOKEN = 'CancellationToken cancellationToken';
export const OPTIONAL_TOKEN = `${TOKEN} = default`;

/** `<A, B>` from the names that are present, or nothing if none is. */
export function typeParameters(...names: readonly (string | false)[]): string {
  const present = names.filter(Boolean);
  return present.length > 0 ? `<${present.join(', ')}>` : '';
}
