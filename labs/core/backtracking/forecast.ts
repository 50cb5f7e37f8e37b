import { LIMITS } from '../limits';
import { type Automaton, automatonOf, type State } from './automaton';

export const BACKTRACKING_ADVICE = 'Its pattern can match the same text in too many ways, as `(a+)+` can.';

/** Forecasts are far slower than the host's matcher, so a run gets only so many moves of them. */
const MOVES_PER_RUN = 1_000_000;
const MOST_KEPT_PATTERNS = 200;

const { exec } = RegExp.prototype;
const automata = new Map<string, Automaton | null>();

type Pending =
  | { readonly state: State; readonly position: number; readonly turnIsEmpty: boolean }
  /** Comes up once every way on from a fork has failed. */
  | { readonly visit: number; readonly stepsBefore: number };

/**
 * Nothing can interrupt the host's matcher, so its steps are counted before it starts. The forecast takes the
 * same paths in the same order, but remembers what each dead end cost and does not go down it twice.
 */
export class BacktrackingForecast {
  private movesLeft = MOVES_PER_RUN;
  /** Reading a pattern uses patterns, and a model may send every match here. */
  private reading = false;

  /** Whether looking for one match from `start` is certain to pass the limit. */
  runsAway(pattern: RegExp, input: string, start: number): boolean {
    const automaton = this.movesLeft > 0 && !this.reading ? this.read(pattern) : null;
    if (!automaton || (input.length - start) ** automaton.degree < LIMITS.backtracking.most) return false;
    return this.follow(automaton, input, start, pattern.sticky ? start : input.length);
  }

  private read({ source, flags }: RegExp): Automaton | null {
    const key = `${flags}/${source}`;
    if (!automata.has(key)) {
      if (automata.size === MOST_KEPT_PATTERNS) automata.clear();
      this.reading = true;
      automata.set(key, automatonOf(source, flags));
      this.reading = false;
    }
    return automata.get(key) ?? null;
  }

  private follow({ start, forks }: Automaton, input: string, first: number, last: number): boolean {
    const deadEnds = new Map<number, number>();
    const pending: Pending[] = [];
    let steps = 0;
    for (let origin = first; steps <= LIMITS.backtracking.most;) {
      if (this.movesLeft-- <= 0 || (pending.length === 0 && origin > last)) return false;
      const move = pending.pop() ?? { state: start, position: origin++, turnIsEmpty: false };
      if ('visit' in move) {
        deadEnds.set(move.visit, steps - move.stepsBefore);
        continue;
      }
      const { state, position, turnIsEmpty } = move;
      switch (state.kind) {
        case 'accept':
          return false;
        case 'atom': {
          steps++;
          state.test.lastIndex = position;
          if (!exec.call(state.test, input)) break;
          const end = state.test.lastIndex;
          pending.push({ state: state.next, position: end, turnIsEmpty: turnIsEmpty && end === position });
          break;
        }
        case 'turn':
          pending.push({ state: state.next, position, turnIsEmpty: true });
          break;
        case 'turned':
          if (!turnIsEmpty) pending.push({ state: state.next, position, turnIsEmpty });
          break;
        case 'fork': {
          const visit = (position * forks + state.id) * 2 + Number(turnIsEmpty);
          const cost = deadEnds.get(visit);
          if (cost !== undefined) steps += cost;
          else
            pending.push(
              { visit, stepsBefore: steps },
              { state: state.second, position, turnIsEmpty },
              { state: state.first, position, turnIsEmpty },
            );
        }
      }
    }
    return true;
  }
}
