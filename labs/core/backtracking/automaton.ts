/** The order in which a backtracking matcher tries the parts of a pattern. */
export type State =
  /** A character, class or assertion, which the host's own engine tests. */
  | { readonly kind: 'atom'; readonly test: RegExp; readonly next: State }
  | { readonly kind: 'fork'; readonly id: number; first: State; second: State }
  /** The two ends of an optional repetition, which fails if it matched no text. */
  | { readonly kind: 'turn' | 'turned'; readonly next: State }
  | { readonly kind: 'accept' };

export interface Automaton {
  readonly start: State;
  readonly forks: number;
  /** Its work grows at most as this power of the input's length. Infinite if it repeats a choice. */
  readonly degree: number;
}

/** A piece of a pattern. Counted repetitions are written out, so one piece may be linked many times. */
interface Piece {
  readonly size: number;
  readonly chooses: boolean;
  link(next: State): State;
}

const LONGEST_PATTERN = 2_000;
const MOST_STATES = 20_000;
const ACCEPT: State = { kind: 'accept' };

const TOKEN =
  /\\[pPu]\{[^}]*\}|\\ud[89ab]..\\ud[c-f]..|\\u[\da-f]{4}|\\x[\da-f]{2}|\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]|\(\?<[^>]+>|\(\?.|(?:[*+?]|\{\d+,?\d*\})\??|./gisu;
const QUANTIFIER = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})(\?)?$/;
/** Back references, escapes whose length depends on the flags, and groups that change the flags. */
const UNREADABLE = /^(\\[\dkc]|\(\?[ims-])$/;

class Builder {
  forks = 0;
  degree = 1;
  private position = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly flags: string,
  ) {}

  alternatives(): Piece {
    const branches = [this.sequence()];
    while (this.tokens[this.position++] === '|') branches.push(this.sequence());
    return {
      size: sizeOf(branches),
      chooses: branches.length > 1 || branches[0].chooses,
      link: (next) =>
        branches.map(({ link }) => link(next)).reduceRight((second, first) => this.fork(first, second)),
    };
  }

  private sequence(): Piece {
    const pieces: Piece[] = [];
    while (!'|)'.includes(this.tokens[this.position] ?? ')')) pieces.push(this.repeated(this.single()));
    return {
      size: sizeOf(pieces),
      chooses: pieces.some(({ chooses }) => chooses),
      link: (next) => pieces.reduceRight((after, { link }) => link(after), next),
    };
  }

  private single(): Piece {
    const from = this.position;
    const token = this.tokens[this.position++];
    const group = token.startsWith('(') ? this.alternatives() : null;
    // Nothing backtracks into a lookaround, so it is tested whole.
    if (group && !/[=!]$/.test(token)) return group;
    const test = new RegExp(this.tokens.slice(from, this.position).join(''), this.flags);
    return { size: 1, chooses: false, link: (next) => ({ kind: 'atom', test, next }) };
  }

  private repeated(piece: Piece): Piece {
    const quantifier = QUANTIFIER.exec(this.tokens[this.position] ?? '');
    if (!quantifier) return piece;
    this.position++;
    const [, sign, from, comma, to, lazy] = quantifier;
    const least = sign ? Number(sign === '+') : Number(from);
    const most = sign === '?' ? 1 : sign || comma ? Number(to || Infinity) : least;
    if (most > 1) this.degree += piece.chooses ? Infinity : Number(most > least);

    const optional = (exit: State, again: State | null): State => {
      const fork = this.fork(exit, exit);
      const next = piece.link({ kind: 'turned', next: again ?? fork });
      fork[lazy ? 'second' : 'first'] = { kind: 'turn', next };
      return fork;
    };
    return {
      size: (piece.size + 1) * (most === Infinity ? least + 1 : most),
      chooses: piece.chooses || most > least,
      link(exit) {
        let start = exit;
        if (most === Infinity) start = optional(exit, null);
        else for (let count = least; count < most; count++) start = optional(exit, start);
        for (let count = 0; count < least; count++) start = piece.link(start);
        return start;
      },
    };
  }

  private fork(first: State, second: State): Extract<State, { kind: 'fork' }> {
    return { kind: 'fork', id: this.forks++, first, second };
  }
}

function sizeOf(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, { size }) => sum + size, 1);
}

/** The host has already accepted the pattern, so only its grouping is read. Null if it cannot be followed. */
export function automatonOf(source: string, flags: string): Automaton | null {
  if (source.length > LONGEST_PATTERN || flags.includes('v')) return null;
  const tokens = source.match(TOKEN) ?? [];
  if (tokens.some((token) => UNREADABLE.test(token))) return null;
  const builder = new Builder(tokens, `${flags.replace(/[dgy]/g, '')}y`);
  const whole = builder.alternatives();
  if (whole.size > MOST_STATES) return null;
  const start = whole.link(ACCEPT);
  return { start, forks: builder.forks, degree: builder.degree };
}
