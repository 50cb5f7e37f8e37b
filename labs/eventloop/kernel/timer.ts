import { formatDuration } from '../../core/duration';
import type { Microseconds } from '../../core/trace';
import { EXECUTOR_LABEL } from '../image';
import type { Whereabouts } from './call-stack';
import { MILLISECOND } from './clock';
import { machine } from './current';
import { callbackLabel, lineOf, type Job, type Ticket } from './job';
import type { Callback } from './values';

/** One firing of a timer, and the firing that led to it. Each link of such a chain runs a little late. */
export interface Firing {
  readonly cause: Firing | null;
  readonly depth: number;
}

export class Timer implements Job {
  readonly id = machine.timers.nextId();
  readonly point = machine.point;
  readonly origin: Whereabouts = machine.here();
  readonly context = machine.context;
  ticket: Ticket | null = null;
  receiver: unknown;
  state: 'idle' | 'listed' | 'held' | 'cleared' = 'idle';
  refed = true;
  timesFired = 0;

  /** These describe its latest start. */
  started: Microseconds = 0;
  sequence = 0;
  cause: Firing | null = null;

  /** Its neighbours in the list of timers with the same delay. */
  previous: Timer | null = null;
  next: Timer | null = null;

  constructor(
    readonly api: string,
    readonly delay: Microseconds,
    readonly repeats: boolean,
    readonly callback: Callback,
    private readonly args: readonly unknown[] = [],
  ) {}

  get due(): Microseconds {
    return this.started + this.delay;
  }

  /** `the 50 ms timer from line 3`. */
  describe(): string {
    return `the ${formatDuration(this.delay)} ${this.repeats ? 'interval' : 'timer'} from ${lineOf(this.point)}`;
  }

  run(): void {
    Reflect.apply(this.callback, this.receiver, this.args);
  }

  label(): string {
    const site = machine.siteOf(this.callback);
    const owner = this.origin.frame && ownerLabel(this.origin);
    const name = site?.name || !owner ? callbackLabel(this.callback, this.api) : `${this.api} in ${owner}`;
    return `${name} (${formatDuration(this.delay)})`;
  }

  reason(): string {
    return `\`${this.api}\` was called on ${lineOf(this.point)}`;
  }
}

/** The named function around a place: `sleep`, not the executor inside it. */
export function ownerLabel({ frame }: Whereabouts): string | null {
  const owner = frame?.label === EXECUTOR_LABEL ? frame.caller : frame;
  return owner?.site?.name ? owner.label : null;
}

const LONGEST_DELAY = 2 ** 31 - 1;

/** Node drops fractions, and makes 1 ms of anything too small, too large or not a number. */
export function coerceDelay(delay: unknown): Microseconds {
  const milliseconds = (delay as number) * 1;
  return (milliseconds >= 1 && milliseconds <= LONGEST_DELAY ? Math.trunc(milliseconds) : 1) * MILLISECOND;
}
