import type { Routine } from '../kernel';
import { type ArrayObject, DotnetObject, type RuntimeType, libraryType } from '../objects';
import { libraryAsync } from '../tasks/awaiting/async-method';
import { TaskAwait, awaitOn } from '../tasks/awaiting/awaitable';
import { Awaiting } from '../tasks/options';
import type { TaskObject } from '../tasks/task';

export type ByteArray = ArrayObject<number>;

export const RANGE = 'byte[] buffer, int offset, int count';

export class StreamObject extends DotnetObject {
  private lastOperation: TaskObject | null = null;

  constructor(type: RuntimeType = libraryType('Stream')) {
    super(type);
  }

  /** Reads and writes share one queue, so a read that never ends holds up every write. */
  *inTurn(label: string, resultType: RuntimeType | null, operation: Routine<unknown>): Routine<TaskObject> {
    return (this.lastOperation = yield* libraryAsync(
      label,
      resultType,
      after(this.lastOperation, operation),
    ));
  }
}

function* after(previous: TaskObject | null, operation: Routine<unknown>): Routine<unknown> {
  if (previous && !previous.isCompleted) yield* awaitOn(new TaskAwait(previous, Awaiting.SuppressThrowing));
  return yield* operation;
}
