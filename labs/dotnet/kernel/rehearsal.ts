import type { ChoicePoint, Chooser } from '../../core/choices';
import { LIMITS } from '../../core/limits';
import { Foresight } from './diagnoses/foresight';
import type { Machine } from './machine';
import type { Routine } from './routine';
import { runThreads } from './trampoline';
import type { SignalHistory } from './waitable';

const MOST_REHEARSALS = 3;
const REHEARSAL_STEPS = 20_000;

/** Passes on a chooser's answers, and keeps them so that the run can be repeated. */
export class ChoiceLog implements Chooser {
  private readonly answers: number[] = [];

  constructor(private readonly chooser: Chooser) {}

  pick(point: ChoicePoint): number {
    return this.keep(this.chooser.pick(point));
  }

  draw(bound: number): number {
    return this.keep(this.chooser.draw(bound));
  }

  /** Gives the same answers, and after them the likeliest. */
  replay(): Chooser {
    let asked = 0;
    const next = (): number => this.answers[asked++] ?? 0;
    return { pick: next, draw: next };
  }

  private keep(answer: number): number {
    this.answers.push(answer);
    return answer;
  }
}

function* force(signal: SignalHistory): Routine {
  const rest = signal.force?.();
  if (rest) yield rest;
}

/**
 * A signal that has never been released has no history to say who would release it. So a replay of the run
 * releases it by force and goes on. If the program then releases it too, the signal was waiting on itself,
 * and what was seen on the way is the cycle.
 */
export function rehearse(stuck: Machine, replay: (foresight: Foresight) => Machine): Foresight | null {
  for (let index = 0; index < Math.min(stuck.unreleased.length, MOST_REHEARSALS); index++) {
    const foresight = new Foresight();
    const machine = replay(foresight);
    const signal = machine.unreleased[index];

    machine.ended = false;
    machine.steps = LIMITS.steps.most - REHEARSAL_STEPS;
    foresight.beginRehearsal(signal);
    machine.threads.launch(machine.threads.create('thread'), force(signal));
    runThreads(machine);
    foresight.endRehearsal();
    if (foresight.foresees(signal)) return foresight;
  }
  return null;
}
