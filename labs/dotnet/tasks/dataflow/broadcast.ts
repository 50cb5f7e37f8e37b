import type { Routine } from '../../kernel';
import { type DelegateObject, invoke, type RuntimeType } from '../../objects';
import { Block, type Link, type Options, type Output } from './block';

/** Offers each item to every target and keeps only the latest, so a full target misses those in between. */
export class BroadcastBlock extends Block {
  protected latest: Output | undefined;
  /** The links that have yet to be given the latest item. */
  private readonly behind = new Set<Link>();

  constructor(
    type: RuntimeType,
    options: Options,
    private readonly clone: DelegateObject | null,
  ) {
    super(type, options);
  }

  override peek(): Output | undefined {
    return this.latest;
  }

  override *tryTake(): Routine<Output | undefined> {
    return this.latest && { value: yield* this.copyOf(this.latest), weight: 0 };
  }

  override *link(link: Link): Routine {
    if (this.latest) this.behind.add(link);
    yield* this.deliver(link);
    yield* super.link(link);
  }

  protected override *offer(item: Output): Routine<boolean> {
    this.takeOldest();
    this.latest = item;
    for (const link of this.links) this.behind.add(link);
    for (const [task, receiver] of this.receivers) this.giveUp(task, receiver.answer(yield* this.tryTake()));
    yield* this.advance();
    return true;
  }

  protected override *work(): Routine {
    for (const link of this.links) yield* this.deliver(link);
  }

  /** It must take in each item even when nothing is listening. */
  protected override get hasAudience(): boolean {
    return true;
  }

  private *deliver(link: Link): Routine {
    const { latest } = this;
    if (!latest || !this.behind.has(link) || !link.target.hasRoomFor(this)) return;
    this.behind.delete(link);
    if (link.predicate && !(yield* invoke<boolean>(link.predicate, latest.value))) return;
    yield* link.target.post(yield* this.copyOf(latest));
  }

  private *copyOf({ value }: Output): Routine<unknown> {
    return this.clone ? yield* invoke(this.clone, value) : value;
  }
}

export class WriteOnceBlock extends BroadcastBlock {
  protected override accept(value: unknown): void {
    this.isDeclining = true;
    super.accept(value);
    this.latest = this.output.oldest;
  }
}
