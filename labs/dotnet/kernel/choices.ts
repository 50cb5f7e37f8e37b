import { type ChoicePoint, type Chooser, PAUSE, type Standing } from '../../core/choices';
import { formatDuration } from '../../core/duration';
import { blamedSite, type Frame } from './frame';
import type { Machine } from './machine';
import { VirtualThread } from './thread';
import type { Timer } from './timers';

export type Actor = VirtualThread | Timer;

/** One list of each length serves every choice point, as most steps of a run are one. */
const actorLists: number[][] = [];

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
  /** The scheduler fills this from the start before it calls `actor`. */
  readonly options: Actor[] = [];
  private describeOrder: ((option: number) => string) | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly chooser: Chooser,
  ) {}

  actor(count: number): number {
    const actors = (actorLists[count] ??= Array.from({ length: count }, () => 0));
    for (let option = 0; option < count; option++) actors[option] = this.options[option].actor;
    return this.ask('thread', actors);
  }

  order(count: number, describe?: (option: number) => string): number {
    this.describeOrder = describe;
    const actors = [];
    for (let option = 0; option < count; option++) actors.push(option);
    return this.ask('order', actors);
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
