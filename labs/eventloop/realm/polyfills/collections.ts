type Members = Set<unknown>;
type SetLike = Pick<Members, 'size' | 'has' | 'keys'>;
type Classify = (value: unknown, index: number) => unknown;

/** Set methods, for hosts older than Node 22. */
export const setMethods = {
  union(this: Members, other: SetLike): Members {
    return new Set([...this, ...other.keys()]);
  },
  intersection(this: Members, other: SetLike): Members {
    const smaller = this.size <= other.size ? this : other;
    return new Set([...smaller.keys()].filter((value) => this.has(value) && other.has(value)));
  },
  difference(this: Members, other: SetLike): Members {
    return new Set([...this].filter((value) => !other.has(value)));
  },
  symmetricDifference(this: Members, other: SetLike): Members {
    return new Set([...this, ...other.keys()].filter((value) => this.has(value) !== other.has(value)));
  },
  isSubsetOf(this: Members, other: SetLike): boolean {
    return [...this].every((value) => other.has(value));
  },
  isSupersetOf(this: Members, other: SetLike): boolean {
    return [...other.keys()].every((value) => this.has(value));
  },
  isDisjointFrom(this: Members, other: SetLike): boolean {
    return ![...this].some((value) => other.has(value));
  },
};

export function groupIntoMap(items: Iterable<unknown>, classify: Classify): Map<unknown, unknown[]> {
  const groups = new Map<unknown, unknown[]>();
  let index = 0;
  for (const item of items) {
    const key = classify(item, index++);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export function groupIntoObject(items: Iterable<unknown>, classify: Classify): object {
  const groups = groupIntoMap(items, (item, index) => {
    const key = classify(item, index);
    return typeof key === 'symbol' ? key : String(key);
  });
  return Object.setPrototypeOf(Object.fromEntries(groups), null);
}

/** RegExp.escape. */
export function escapePattern(text: string): string {
  const hex = (character: string): string => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return text.replace(
    /^[a-z\d]|[,\-=<>#&!%:;@~'`" ]|([\^$\\.*+?()[\]{}|/])|([\t\n\v\f\r])/gi,
    (match, syntax, control) =>
      syntax ? `\\${match}` : control ? `\\${'tnvfr'[match.charCodeAt(0) - 9]}` : hex(match),
  );
}
