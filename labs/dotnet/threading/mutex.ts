import { type Dependence, machine, RunLocal, SignalHistory, type VirtualThread } from '../kernel';
import { declareType } from '../library/declare';
import { argumentException, exception, libraryType, type Ref } from '../objects';
import { nonNegative, positive } from '../system/arguments';
import { describeObject } from './signal-flag';
import { SubjectLine } from './subject-line';
import { WaitHandleObject } from './wait-handle';

class MutexObject extends WaitHandleObject {
  private owner: VirtualThread | null = null;
  private levels = 0;
  private abandoned = false;
  private polled = false;
  private readonly watched = new Set<VirtualThread>();
  private readonly subject = new SubjectLine(this, 'lock');

  isAvailableTo(thread: VirtualThread | null): boolean {
    const available = this.owner === null || this.owner === thread;
    this.polled ||= !available;
    return available;
  }

  take(thread: VirtualThread | null): 'taken' | 'abandoned' {
    const { abandoned } = this;
    this.abandoned = false;
    // The pool's wait thread would own it, and is never seen again.
    this.owner = thread ?? machine.threads.create('thread', "The pool's wait thread");
    this.levels++;
    if (thread && !this.watched.has(thread)) {
      this.watched.add(thread);
      thread.onExit(() => this.owner === thread && this.free(true));
    }
    if (machine.trace)
      this.subject.tell(
        `held by ${this.owner.name}`,
        'pending',
        thread === machine.thread ? `takes ${this.describe()}` : null,
      );
    return abandoned ? 'abandoned' : 'taken';
  }

  signal(): void {
    if (this.open().owner !== machine.thread) {
      throw exception(
        'ApplicationException',
        'Object synchronization method was called from an unsynchronized block of code.',
      );
    }
    if (--this.levels === 0) this.free(false);
  }

  describe(): string {
    return describeObject('mutex', this);
  }

  dependence(): Dependence {
    return this.owner
      ? { kind: 'parties', parties: [this.owner], because: 'which is held by' }
      : { kind: 'time' };
  }

  private free(abandoned: boolean): void {
    this.owner = null;
    this.levels = 0;
    this.abandoned = abandoned;
    if (this.polled) machine.changed();
    this.polled = false;
    if (machine.trace)
      this.subject.tell('free', 'neutral', `${abandoned ? 'abandons' : 'releases'} ${this.describe()}`);
    this.serveWaiters();
  }
}

class SemaphoreObject extends WaitHandleObject {
  private readonly history = new SignalHistory('event');
  private readonly subject = new SubjectLine(this, 'signal');

  constructor(
    private count: number,
    private readonly maximum: number,
  ) {
    super(libraryType('Semaphore'));
  }

  isAvailableTo(): boolean {
    return this.count > 0;
  }

  take(): 'taken' {
    this.adjust(-1, null);
    return 'taken';
  }

  signal(): void {
    this.release(1);
  }

  release(releases: number): number {
    const { count } = this.open();
    if (count + positive(releases, 'releaseCount') > this.maximum) throw exception('SemaphoreFullException');
    this.history.released('Release');
    this.adjust(releases, machine.trace && `releases ${this.describe()}`);
    this.serveWaiters();
    return count;
  }

  describe(): string {
    return describeObject('semaphore', this);
  }

  dependence(): Dependence {
    return { kind: 'signal', history: this.history };
  }

  private adjust(change: number, deed: string | null): void {
    this.count += change;
    machine.changed();
    if (machine.trace) this.subject.tell(`${this.count} free`, this.count > 0 ? 'good' : 'neutral', deed);
  }
}

function newMutex(initiallyOwned = false): MutexObject {
  const mutex = new MutexObject(libraryType('Mutex'));
  if (initiallyOwned) mutex.take(machine.thread);
  return mutex;
}

function newSemaphore(count: number, maximum: number, name: string | null = null): SemaphoreObject {
  if (name)
    throw exception(
      'PlatformNotSupportedException',
      'The named version of this synchronization primitive is not supported on this platform.',
    );
  if (nonNegative(count, 'initialCount') <= positive(maximum, 'maximumCount'))
    return new SemaphoreObject(count, maximum);
  throw argumentException(
    null,
    'The initial count for the semaphore must be greater than or equal to zero and less than the maximum count.',
  );
}

const namedMutexes = new RunLocal(() => new Map<string, MutexObject>());

/** There is no other process, so a name is shared only within this one. */
function openMutex(initiallyOwned: boolean, name: string | null, createdNew?: Ref<boolean>): MutexObject {
  const known = name ? namedMutexes.value.get(name) : undefined;
  const existing = known?.openings ? known : undefined;
  createdNew?.set(!existing);
  const mutex = existing ?? newMutex(initiallyOwned);
  mutex.openings += existing ? 1 : 0;

  if (name) namedMutexes.value.set(name, mutex);
  return mutex;
}

export const mutexTypes = [
  declareType(
    'System.Threading',
    'sealed class Mutex : WaitHandle',
    {
      'Mutex()': newMutex,
      'Mutex(bool initiallyOwned)': newMutex,
      'Mutex(bool initiallyOwned, string name)': openMutex,
      'Mutex(bool initiallyOwned, string name, out bool createdNew)': openMutex,
      'void ReleaseMutex()': (self: MutexObject) => self.signal(),
    },
    { access: 'synchronising' },
  ),
  declareType(
    'System.Threading',
    'sealed class Semaphore : WaitHandle',
    {
      'Semaphore(int initialCount, int maximumCount)': newSemaphore,
      'Semaphore(int initialCount, int maximumCount, string name)': newSemaphore,
      'int Release()': (self: SemaphoreObject) => self.release(1),
      'int Release(int releaseCount)': (self: SemaphoreObject, count: number) => self.release(count),
    },
    { access: 'synchronising' },
  ),
];
