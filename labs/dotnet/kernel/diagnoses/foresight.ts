import { machine } from '../current';
import type { Frame } from '../frame';
import type { Party, SignalHistory } from '../waitable';

/**
 * Who would release each signal if the stuck parties could go on, as learnt from a rehearsal.
 * Signals and parties go by their serial numbers, which are the same in every replay of a run.
 */
export class Foresight {
  private readonly releasers = new Map<number, number>();
  private parties = new Map<number, Party>();
  /** While rehearsing, the first serial number of whatever did not exist when the run got stuck. */
  private horizon: number | null = null;

  private forced = -1;

  /** Called for each thread and async call that a replay makes. */
  meet(party: Party): void {
    this.parties.set(party.serial, party);
  }

  beginRehearsal(forced: SignalHistory): void {
    this.forced = forced.serial;
    this.horizon = machine.newSerial();
  }

  endRehearsal(): void {
    this.horizon = null;
    this.parties = new Map();
  }

  /** Credits a signal's first release to the innermost of the stuck parties that is at work. */
  noteRelease({ serial }: SignalHistory): void {
    const { horizon } = this;
    if (horizon === null || this.releasers.has(serial)) return;
    let frame: Frame | null = machine.frame;
    while (frame && !(frame.call && frame.call.serial < horizon)) frame = frame.parent;
    const party = frame?.call ?? machine.thread;
    if (party.serial < horizon) this.releasers.set(serial, party.serial);
    if (serial === this.forced) machine.halt();
  }

  foresees({ serial }: SignalHistory): boolean {
    return this.releasers.has(serial);
  }

  releaserOf({ serial }: SignalHistory): Party | undefined {
    return this.parties.get(this.releasers.get(serial) ?? -1);
  }
}
