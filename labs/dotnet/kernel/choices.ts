import { type ChoicePoint, type Chooser, PAUSE } from '../../core/choices';
import { formatDuration } from '../../core/duration';
import { visibleSite } from './frame';
import type { Machine } from './machine';
import { VirtualThread } from './thread';
import type { Timer } from './timers';

export type Actor = VirtualThread | Timer;

function describeActor(actor: Actor): string {
  if (actor instanceof VirtualThread) {
    const site = visibleSite(actor.top);
    return site ? `${actor.name} runs line ${site.position.line}` : `${actor.name} runs`;
  }
  return actor.kind === 'program'
    ? `The ${formatDuration(actor.delay)} \`${actor.api}\` fires`
    : `${actor.api} wakes`;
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

  describe(option: number): string {
    const { name } = this.machine.thread;
    switch (this.kind) {
      case 'thread':
        return describeActor(this.options[option]);
      case 'order':
        return this.describeOrder?.(option) ?? `Order ${option + 1}`;
      case 'stall':
        return option === 0 ? `${name} carries on` : `${name} is held back for a long time`;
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
