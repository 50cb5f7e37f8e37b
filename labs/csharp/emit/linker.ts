/** JavaScript source. An expression is always a primary, a call or in parentheses, so it nests anywhere. */
export type Code = string;

/**
 * Hands out every name in the emitted module, and passes values into it. No identifier from the program
 * reaches the JavaScript, and its text does so only through `literal`, so nothing can collide or break out.
 */
export class Linker {
  readonly constants: unknown[] = [];
  private readonly linked = new Map<unknown, Code>();
  private readonly names = new Map<string, Map<object, Code>>();
  private count = 0;

  /** An expression for a value that exists now, at compile time. */
  link(value: unknown): Code {
    let name = this.linked.get(value);
    if (!name) this.linked.set(value, (name = `k${this.constants.push(value) - 1}`));
    return name;
  }

  /** The same name for the same symbol and prefix. */
  name(prefix: string, symbol: object): Code {
    let names = this.names.get(prefix);
    if (!names) this.names.set(prefix, (names = new Map()));
    let name = names.get(symbol);
    if (!name) names.set(symbol, (name = this.fresh(prefix)));
    return name;
  }

  hasNamed(prefix: string, symbol: object): boolean {
    return this.names.get(prefix)?.has(symbol) ?? false;
  }

  fresh(prefix: string): Code {
    return `${prefix}_${this.count++}`;
  }

  /** Evaluates a module's source, which ends by returning its exports. */
  instantiate(source: Code): unknown {
    const bindings = this.constants.map((_, index) => `const k${index} = k[${index}];`).join('');
    return new Function('k', `'use strict';${bindings}\n${source}`)(this.constants);
  }
}

export function literal(value: boolean | number | bigint | string | null): Code {
  if (typeof value === 'bigint') return `(${value}n)`;
  if (typeof value === 'number') return Object.is(value, -0) ? '(-0)' : `(${value})`;
  return JSON.stringify(value);
}

/** Evaluates each in turn and gives the last. */
export function sequence(...parts: readonly (Code | null)[]): Code {
  const present = parts.filter((part) => part !== null);
  return present.length === 1 ? present[0] : `(${present.join(', ')})`;
}
