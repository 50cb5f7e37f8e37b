import { INFINITE, machine, type Routine, type VirtualThread, type Waitable, WaitQueue } from '../kernel';
import { declareType, type Implementation } from '../library/declare';
import { DotnetObject, exception, libraryType, objectDisposed } from '../objects';
import { waitUntil } from './cancellable-wait';
import { describeObject } from './signal-flag';
import { SubjectLine } from './subject-line';
import { type Timeout, timeoutOverloads, toMilliseconds } from './timeouts';

type Mode = 'Read' | 'UpgradeableRead' | 'Write';

const MODES: readonly Mode[] = ['Read', 'UpgradeableRead', 'Write'];
const NOUNS: Record<Mode, string> = { Read: 'read', UpgradeableRead: 'upgradeable', Write: 'write' };
const SUPPORTS_RECURSION = 1;

const AFTER_READ =
  'lock may not be acquired with read lock held. This pattern is prone to deadlocks. Please ensure that read locks are released before taking a write lock. If an upgrade is necessary, use an upgrade lock in place of the read lock.';

const STILL_IN_USE =
  'The lock is being disposed while still being used. It either is being held by a thread and/or has active waiters waiting to acquire the lock.';

/** Why a thread that holds one mode (the inner key) may not enter another without recursion. */
const RECURSIONS: Record<Mode, Partial<Record<Mode, string>>> = {
  Read: {
    Read: 'Recursive read lock acquisitions not allowed in this mode.',
    Write: 'A read lock may not be acquired with the write lock held in this mode.',
  },
  UpgradeableRead: {
    Read: 'Upgradeable lock may not be acquired with read lock held.',
    UpgradeableRead: 'Recursive upgradeable lock acquisitions not allowed in this mode.',
    Write:
      'Upgradeable lock may not be acquired with write lock held in this mode. Acquiring Upgradeable lock gives the ability to read along with an option to upgrade to a writer.',
  },
  Write: {
    Read: `Write ${AFTER_READ}`,
    Write: 'Recursive write lock acquisitions not allowed in this mode.',
  },
};

class ReaderWriterLock extends DotnetObject {
  policy = 0;
  /** How many times each thread has entered each mode. */
  readonly holders: Record<Mode, Map<VirtualThread, number>> = {
    Read: new Map(),
    UpgradeableRead: new Map(),
    Write: new Map(),
  };
  readonly waiting: Record<Mode, Set<VirtualThread>> = {
    Read: new Set(),
    UpgradeableRead: new Set(),
    Write: new Set(),
  };
  private disposed = false;
  private readonly waiters = new WaitQueue();
  private readonly subject = new SubjectLine({ describe: () => describeObject('lock', this) }, 'lock');

  holds(mode: Mode, thread = machine.thread): boolean {
    return this.holders[mode].has(thread);
  }

  *enter(mode: Mode, timeout: Timeout, verb: 'Enter' | 'TryEnter'): Routine<boolean> {
    const milliseconds = toMilliseconds(timeout);
    const { thread } = machine;
    if (this.disposed) throw objectDisposed(this.type.fullName);
    this.checkRecursion(mode);
    const on: Waitable = {
      describe: () => `${NOUNS[mode]} access to ${describeObject('lock', this)}`,
      dependence: () => {
        const parties = this.obstacles(mode, thread);
        return parties.length > 0
          ? { kind: 'parties', parties, because: 'which has to wait for' }
          : { kind: 'time' };
      },
    };
    const place = { waiters: this.waiters, on, api: `ReaderWriterLockSlim.${verb}${mode}Lock` };
    this.waiting[mode].add(thread);
    const entered = yield* waitUntil(() => this.obstacles(mode, thread).length === 0, place, milliseconds);
    this.waiting[mode].delete(thread);
    if (entered) this.adjust(mode, 1);
    else this.waiters.wakeAll();
    return entered;
  }

  exit(mode: Mode): void {
    if (!this.holds(mode))
      throw exception(
        'SynchronizationLockException',
        `The ${NOUNS[mode]} lock is being released without being held.`,
      );
    this.adjust(mode, -1);
    this.waiters.wakeAll();
  }

  /** Only waiters and the caller's own holds count as use: another thread's hold goes unnoticed. */
  dispose(): void {
    if (this.disposed) return;
    if (MODES.some((mode) => this.holds(mode) || this.waiting[mode].size > 0))
      throw exception('SynchronizationLockException', STILL_IN_USE);
    this.disposed = true;
  }

  private checkRecursion(mode: Mode): void {
    for (const held of MODES) {
      const isUpgrade =
        held === 'Read' && mode !== 'Read' && !this.holds('UpgradeableRead') && !this.holds('Write');
      const forbidden = isUpgrade || this.policy !== SUPPORTS_RECURSION;
      const message = RECURSIONS[mode][held];
      if (message && forbidden && this.holds(held)) throw exception('LockRecursionException', message);
    }
  }

  /** A waiting writer keeps new readers out, so that it is not starved. */
  private obstacles(mode: Mode, thread: VirtualThread): VirtualThread[] {
    const { Read, UpgradeableRead, Write } = this.holders;
    const isInside = MODES.some((held) => this.holds(held, thread));
    const conflicting = [
      ...Write.keys(),
      ...(mode === 'Read' ? [] : UpgradeableRead.keys()),
      ...(mode === 'Write' ? Read.keys() : isInside ? [] : this.waiting.Write),
    ];
    return conflicting.filter((other) => other !== thread);
  }

  private adjust(mode: Mode, change: 1 | -1): void {
    const { thread } = machine;
    const levels = (this.holders[mode].get(thread) ?? 0) + change;
    if (levels > 0) this.holders[mode].set(thread, levels);
    else this.holders[mode].delete(thread);
    machine.counted();
    if (!machine.trace) return;
    const held = MODES.findLast((each) => this.holders[each].size > 0);
    const state = held
      ? `${NOUNS[held]}: ${[...this.holders[held].keys()].map(({ name }) => name).join(', ')}`
      : 'free';
    const deed = `${change > 0 ? 'takes' : 'gives up'} ${NOUNS[mode]} access to ${describeObject('lock', this)}`;
    this.subject.tell(state, held ? 'pending' : 'neutral', deed);
  }
}

function modeMembers(mode: Mode): [string, Implementation][] {
  const counted = mode === 'UpgradeableRead' ? 'Upgrade' : mode;
  return Object.entries({
    [`void Enter${mode}Lock()`]: (self: ReaderWriterLock) => self.enter(mode, INFINITE, 'Enter'),
    ...timeoutOverloads(`bool TryEnter${mode}Lock($)`, (self: ReaderWriterLock, timeout: Timeout) =>
      self.enter(mode, timeout, 'TryEnter'),
    ),
    [`void Exit${mode}Lock()`]: (self: ReaderWriterLock) => self.exit(mode),
    [`bool Is${mode}LockHeld { get; }`]: (self: ReaderWriterLock) => self.holds(mode),
    [`int Waiting${counted}Count { get; }`]: (self: ReaderWriterLock) => self.waiting[mode].size,
    [`int Recursive${counted}Count { get; }`]: (self: ReaderWriterLock) =>
      self.holders[mode].get(machine.thread) ?? 0,
  });
}

export const readerWriterLockTypes = [
  declareType('System.Threading', 'enum LockRecursionPolicy { NoRecursion, SupportsRecursion }'),
  declareType(
    'System.Threading',
    'class ReaderWriterLockSlim : IDisposable',
    {
      'ReaderWriterLockSlim()': () => {},
      'ReaderWriterLockSlim(LockRecursionPolicy recursionPolicy)': (self: ReaderWriterLock, policy: number) =>
        void (self.policy = policy),
      'LockRecursionPolicy RecursionPolicy { get; }': (self: ReaderWriterLock) => self.policy,
      'int CurrentReadCount { get; }': (self: ReaderWriterLock) => self.holders.Read.size,
      ...Object.fromEntries(MODES.flatMap(modeMembers)),
      'void Dispose()': (self: ReaderWriterLock) => self.dispose(),
    },
    { access: 'synchronising', create: () => new ReaderWriterLock(libraryType('ReaderWriterLockSlim')) },
  ),
];
