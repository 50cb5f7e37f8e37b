import { type Dependence, machine, SignalHistory, type Waitable } from '../kernel';
import { type Release, releaseNow } from '../kernel/waitable';
import type { DotnetObject } from '../objects';
import { SubjectLine } from './subject-line';

export function describeObject(noun: string, { label, type }: DotnetObject): string {
  return label ? `the ${noun} \`${label}\`` : `${/^[AEIOU]/.test(type.name) ? 'an' : 'a'} \`${type.name}\``;
}

/** The flag inside an event, with the evidence that a diagnosis needs: who set it, and which signal was lost. */
export class SignalFlag implements Waitable {
  isSet = false;
  readonly history = new SignalHistory('event', () => {
    this.isSet = true;
    this.wakeWaiters();
  });
  private readonly subject = new SubjectLine(this, 'signal');
  /** The latest Set, until a wait gets through. */
  private unseen: Release | null = null;

  constructor(
    private readonly event: DotnetObject,
    private readonly wakeWaiters: () => void,
  ) {}

  describe(): string {
    return describeObject('event', this.event);
  }

  dependence(): Dependence {
    return { kind: 'signal', history: this.history };
  }

  begin(isSet: boolean): void {
    this.isSet = isSet;
    if (isSet && machine.trace) this.subject.tell('set', 'good', null);
  }

  /** `merges` is true of an auto-reset event, on which a second Set before a wait counts for nothing. */
  set(merges: boolean): void {
    const { history, isSet } = this;
    this.unseen = history.released('Set');
    if (isSet && merges) history.lost = { how: 'merged', set: this.unseen };
    else if (history.lost?.how === 'wiped') history.lost = null;
    if (!isSet) machine.changed();
    this.isSet = true;
    if (machine.trace)
      this.subject.tell('set', 'good', `sets ${this.describe()}${isSet ? ', which is already set' : ''}`);
    this.wakeWaiters();
  }

  reset(): void {
    const { unseen, isSet } = this;
    const wipes = isSet && unseen !== null && unseen.thread !== machine.thread;
    if (wipes) this.history.lost = { how: 'wiped', set: unseen, reset: releaseNow('Reset') };
    if (isSet) machine.changed();
    this.isSet = false;
    this.unseen = null;
    if (!machine.trace) return;
    const loss = wipes ? `, wiping a signal from ${unseen.thread.mention} that no wait has seen` : '';
    this.subject.tell('not set', 'neutral', `resets ${this.describe()}${loss}`, wipes ? 'unheard' : 'signal');
  }

  /** A wait gets through. */
  pass(resets: boolean): void {
    this.unseen = null;
    if (!resets) {
      machine.loops.lastOpenGate = { event: this, site: machine.site, step: machine.steps };
      if (machine.trace && this.isSet) this.subject.tell('set', 'good', null);
      return;
    }
    this.isSet = false;
    machine.changed();
    this.subject.tell('not set', 'neutral', null);
  }
}
