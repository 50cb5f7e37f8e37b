import { type ChoicePoint, type Chooser, PAUSE, type Standing } from '../../core/choices';
import { formatDuration } from '../../core/duration';
import { blamedSite, type Frame } from './frame';
import type { Machine } from './machine';
import { VirtualThread } from './thread';
import type { Timer } from './timers';

export type Actor = VirtualThread | Timer;

/** The method that the line shown for a thread has called, when the thread is away in someone else's code. */
function calleeOf(top: Frame | null): string | null {
  const shown = blamedSite(top);
  let callee = null;
  for (let frame = top; frame && frame.site !== shown; frame = frame.parent) {
    if (frame.site && frame.method) callee = frame.method.label;
  }
  return callee;
}

function describeThread({ top, nextDeed, begun }: VirtualThread): string {
  const state = nextDeed ? `about to ${nextDeed}` : begun ? 'ready to go on' : 'ready to start';
  const callee = calleeOf(top);
  return callee ? `is inside \`${callee}\`, ${state}` : `is ${state}`;
}

function describeActor(actor: Actor): string {
  if (actor instanceof VirtualThread) return describeThread(actor);
  if (actor.kind !== 'program') return `${actor.api} wakes`;
  const at = actor.site?.position;
  return `Fire the ${formatDuration(actor.delay)} \`${actor.api}\`${at ? ` from line ${at.line} of ${at.file}` : ''}`;
}

/** Puts the run's questions to the chooser. It is itself the one choice point that they all reuse. */
export class Choices implements ChoicePoint {
  kind: ChoicePoint['kind'] = 'thread';
  actors: number[] = [];
  running = -1;
  site = 0;
  private options: readonly Actor[] = [];
  private describeOrder: ((option: number) => string) | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly chooser: Chooser,
  ) {}

  actor(options: readonly Actor[]): number {
    this.options = options;
    const actors = [];
    for (const option of options) actors.push(option.actor);
    return this.ask('thread', actors);
  }

  order(count: number, describe?: (option: number) => string): number {
    this.describeOrder = describe;
    return this.ask(
      'order',
      Array.from({ length: count }, (_, option) => option),
    );
  }

  stall({ actor }: VirtualThread): boolean {
    return this.ask('stall', [actor, actor]) === 1;
  }

  draw(bound: number): number {
    return this.chooser.draw(bound);
  }

  get moment(): number {
    return this.machine.steps;
  }

  standing(option: number): Standing | null {
    if (this.kind === 'order') return null;
    const actor = this.kind === 'stall' ? this.machine.thread : this.options[option];
    if (!(actor instanceof VirtualThread)) return null;
    return { name: actor.name, at: blamedSite(actor.top)?.position ?? null };
  }

  describe(option: number): string {
    const { thread } = this.machine;
    switch (this.kind) {
      case 'thread':
        return describeActor(this.options[option]);
      case 'order':
        return this.describeOrder?.(option) ?? `Order ${option + 1}`;
      case 'stall':
        return option === 0 ? describeThread(thread) : `Hold ${thread.mention} back`;
    }
  }

  private ask(kind: ChoicePoint['kind'], actors: number[]): number {
    this.kind = kind;
    this.actors = actors;
    this.site = this.machine.site?.id ?? 0;
    const option = this.chooser.pick(this);
    if (option !== PAUSE) return option;
    this.machine.paused = true;
    return this.machine.halt();
  }
}
