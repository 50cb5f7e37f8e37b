import { machine, type Routine } from '../kernel';
import {
  DotnetObject,
  enumerate,
  type EnumeratorObject,
  IteratorEnumerator,
  libraryType,
  produce,
  type RuntimeType,
} from '../objects';
import { NO_TOKEN, type TokenObject } from '../tasks/cancellation/token';
import { sequenceFeed } from '../tasks/parallel/feeds';
import { Loop } from '../tasks/parallel/loop';
import { LoopOptions } from '../tasks/parallel/loop-options';

const API = 'ParallelEnumerable';

/** What becomes of one element: any number of others. */
export type Stage = (element: unknown) => Routine<unknown[]>;

export interface QuerySettings {
  readonly isOrdered: boolean;
  readonly degree: number | null;
  readonly token: TokenObject;
}

export const PLAIN_QUERY: QuerySettings = { isOrdered: false, degree: null, token: NO_TOKEN };

/** A sequence, and the stages that pool threads put each of its elements through. */
export class ParallelQuery extends DotnetObject {
  constructor(
    readonly element: RuntimeType,
    private readonly source: unknown,
    readonly settings: QuerySettings,
    private readonly stages: readonly Stage[] = [],
  ) {
    super(libraryType('ParallelQuery', element));
  }

  with(changes: Partial<QuerySettings>): ParallelQuery {
    return new ParallelQuery(this.element, this.source, { ...this.settings, ...changes }, this.stages);
  }

  through(element: RuntimeType, stage: Stage): ParallelQuery {
    return new ParallelQuery(element, this.source, this.settings, [...this.stages, stage]);
  }

  /** The results, in the order of the source if the query is ordered and otherwise as they were finished. */
  *run(): Routine<unknown[]> {
    const { settings, stages } = this;
    settings.token.throwIfCancellationRequested();
    if (stages.length === 0) return yield* enumerate(this.source);
    const finished: { index: number; results: unknown[] }[] = [];
    function* body({ value, index }: { value: unknown; index: number }): Routine {
      let results = [value];
      for (const stage of stages) {
        const next: unknown[][] = [];
        for (const element of results) next.push(yield* stage(element));
        results = next.flat();
      }
      finished.push({ index, results });
    }
    const options = Object.assign(new LoopOptions(), {
      token: settings.token,
      maxDegree: settings.degree ?? machine.settings.processors,
    });
    yield* new Loop(API, yield* sequenceFeed(this.source, API), { body }, options).run();
    if (settings.isOrdered) finished.sort((left, right) => left.index - right.index);
    return finished.flatMap(({ results }) => results);
  }

  getEnumerator(): EnumeratorObject {
    return new IteratorEnumerator(this.element, this.produceAll());
  }

  private *produceAll(): Routine {
    for (const result of yield* this.run()) yield produce(result);
  }
}
