import { type Dependence, machine, type Routine, SignalHistory, type Waitable, WaitQueue } from '../kernel';
import { declareType } from '../library/declare';
import {
  argumentOutOfRange,
  caught,
  type DelegateObject,
  DotnetObject,
  exception,
  type ExceptionObject,
  invoke,
  libraryType,
  objectDisposed,
} from '../objects';
import { nonNegative } from '../system/arguments';
import type { TokenObject } from '../tasks/cancellation/token';
import { waitMembers, waitUntil } from './cancellable-wait';
import { describeObject } from './signal-flag';
import { type Timeout, toMilliseconds } from './timeouts';

class BarrierObject extends DotnetObject implements Waitable {
  participants = 0;
  arrived = 0;
  phase = 0;
  disposed = false;
  postPhaseAction: DelegateObject | null = null;
  private failure: ExceptionObject | null = null;
  private readonly waiters = new WaitQueue();
  private readonly history = new SignalHistory('event');

  describe(): string {
    return `${this.participants - this.arrived} more to reach ${describeObject('barrier', this)}`;
  }

  dependence(): Dependence {
    return { kind: 'signal', history: this.history };
  }

  *signalAndWait(timeout: Timeout, token: TokenObject): Routine<boolean> {
    const milliseconds = toMilliseconds(timeout);
    this.throwIfDisposed();
    token.throwIfCancellationRequested();
    if (this.participants === 0)
      throw exception('InvalidOperationException', 'The barrier has no registered participants.');
    if (this.arrived === this.participants) {
      throw exception(
        'InvalidOperationException',
        'The number of threads using the barrier exceeded the total number of registered participants.',
      );
    }
    const { phase, waiters } = this;
    this.history.released('SignalAndWait');
    machine.changed();
    try {
      if (++this.arrived === this.participants) yield* this.finishPhase();
      yield* waitUntil(
        () => this.phase !== phase,
        { waiters, on: this, api: 'Barrier.SignalAndWait' },
        milliseconds,
        token,
      );
    } finally {
      if (this.phase === phase) this.arrived--;
    }
    if (this.phase !== phase && this.failure)
      throw exception('BarrierPostPhaseException', null, this.failure);
    return this.phase !== phase;
  }

  add(count: number): bigint {
    this.throwIfDisposed();
    this.participants += count;
    return BigInt(this.phase);
  }

  *remove(count: number): Routine {
    this.throwIfDisposed();
    if (count > this.participants) {
      throw argumentOutOfRange(
        'participantCount',
        'The participantCount argument must be less than or equal the number of participants.',
      );
    }
    this.participants -= count;
    if (this.participants > 0 && this.arrived >= this.participants) yield* this.finishPhase();
  }

  private throwIfDisposed(): void {
    if (this.disposed) throw objectDisposed(this.type.fullName);
  }

  /** The last to arrive runs the action, while the others still wait. */
  private *finishPhase(): Routine {
    this.failure = null;
    try {
      if (this.postPhaseAction) yield* invoke(this.postPhaseAction, this);
    } catch (thrown) {
      this.failure = caught(thrown);
    }
    this.arrived = 0;
    this.phase++;
    machine.changed();
    this.waiters.wakeAll();
  }
}

function initialise(self: BarrierObject, participants: number, action: DelegateObject | null = null): void {
  self.participants = nonNegative(participants, 'participantCount');
  self.postPhaseAction = action;
}

export const barrierType = declareType(
  'System.Threading',
  'class Barrier : IDisposable',
  {
    'Barrier(int participantCount)': initialise,
    'Barrier(int participantCount, Action<Barrier> postPhaseAction)': initialise,
    'int ParticipantCount { get; }': (self: BarrierObject) => self.participants,
    'int ParticipantsRemaining { get; }': (self: BarrierObject) => self.participants - self.arrived,
    'long CurrentPhaseNumber { get; }': (self: BarrierObject) => BigInt(self.phase),
    'long AddParticipant()': (self: BarrierObject) => self.add(1),
    'long AddParticipants(int participantCount)': (self: BarrierObject, count: number) => self.add(count),
    'void RemoveParticipant()': (self: BarrierObject) => self.remove(1),
    'void RemoveParticipants(int participantCount)': (self: BarrierObject, count: number) =>
      self.remove(count),
    ...waitMembers('SignalAndWait', (self: BarrierObject, timeout, token) =>
      self.signalAndWait(timeout, token),
    ),
    'void Dispose()': (self: BarrierObject) => void (self.disposed = true),
  },
  { access: 'synchronising', create: () => new BarrierObject(libraryType('Barrier')) },
);
