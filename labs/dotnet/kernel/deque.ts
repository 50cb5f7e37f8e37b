/** A queue that can also give up its newest item, in constant time at both ends. */
export class Deque<T> {
  private items: T[] = [];
  private head = 0;

  get size(): number {
    return this.items.length - this.head;
  }

  get oldest(): T | undefined {
    return this.items[this.head];
  }

  push(item: T): void {
    this.items.push(item);
  }

  insert(index: number, item: T): void {
    this.items.splice(this.head + index, 0, item);
  }

  takeNewest(): T | undefined {
    return this.size > 0 ? this.items.pop() : undefined;
  }

  takeOldest(): T | undefined {
    if (this.size === 0) return undefined;
    const item = this.items[this.head++];
    if (this.head > 32 && this.head * 2 > this.items.length) {
      this.items = this.items.slice(this.head);
      this.head = 0;
    }
    return item;
  }

  toArray(): T[] {
    return this.items.slice(this.head);
  }

  /** Removes the newest item that passes the test. */
  takeWhere(test: (item: T) => boolean): T | undefined {
    for (let index = this.items.length - 1; index >= this.head; index--) {
      if (test(this.items[index])) return this.items.splice(index, 1)[0];
    }
    return undefined;
  }
}
