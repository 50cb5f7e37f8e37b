import type { EventKind, Subject, SubjectChange } from '../../core/trace';
import { machine, type Waitable } from '../kernel';

/** A lock's or signal's place in the trace. One that only props use is left out, as scaffolding. */
export class SubjectLine {
  private subject: Subject | null = null;

  constructor(
    private readonly waitable: Pick<Waitable, 'describe'>,
    private readonly kind: Subject['kind'],
  ) {}

  /** Records a new state and, given a `deed` such as `sets the event`, the sentence that tells of it. */
  tell(state: string, tone: SubjectChange['tone'], deed: string | null, kind: EventKind = 'signal'): void {
    const { trace, site, thread } = machine;
    if (!trace || (!this.subject && site?.role === 'prop') || trace.isSpinning) return;
    // It has no name until it is stored in a variable.
    const name = this.waitable.describe().replace(/^the |`/g, '');
    if (this.subject) {
      this.subject.name = name;
      if (this.subject.changes.at(-1)?.state !== state) trace.recorder.change(this.subject, state, tone);
    } else {
      this.subject = trace.recorder.addSubject(name, this.kind, state, tone);
    }
    if (deed) trace.event(kind, `${thread.name} ${deed}.`);
  }
}
