import { Frame, type Routine, SUSPEND, machine } from '../../dotnet/kernel';
import { EnumeratorObject, type RuntimeType } from '../../dotnet/objects';

/**
 * Runs the body of an iterator method. At `yield return` the body sets `current` and suspends its frame;
 * when it goes on it returns at once if `isDisposing`, which runs its pending `finally` blocks.
 */
export class MethodIterator extends EnumeratorObject {
  isDisposing = false;
  private state: 'fresh' | 'running' | 'suspended' | 'finished' = 'fresh';
  private readonly frame: Frame;

  constructor(elementType: RuntimeType, body: (iterator: MethodIterator) => Routine<unknown>) {
    super(elementType);
    this.frame = new Frame(body(this));
  }

  *moveNext(): Routine<boolean> {
    if (this.state === 'running' || this.state === 'finished') return false;
    this.state = 'running';
    let isSuspended = false;
    try {
      isSuspended = (yield this.frame) === SUSPEND;
    } finally {
      this.state = isSuspended ? 'suspended' : 'finished';
    }
    machine.changed();
    return isSuspended;
  }

  override *dispose(): Routine {
    if (this.state === 'fresh') this.state = 'finished';
    if (this.state !== 'suspended') return;
    this.isDisposing = true;
    yield* this.moveNext();
  }
}
