import { EventEmitter } from 'node:events';

export interface Item {
  name: string;
  price: number;
}

/** A shopping cart. It raises 'added' once for each item, in the order of `items`. */
export class Cart extends EventEmitter<{ added: [item: Item] }> {
  readonly items: Item[] = [];
  total = 0;
  readonly #waiting: Item[] = [];

  add(item: Item): void {
    if (this.#waiting.push(item) > 1) return;
    while (this.#waiting.length > 0) {
      const [next] = this.#waiting;
      this.items.push(next);
      this.total += next.price;
      this.emit('added', next);
      this.#waiting.shift();
    }
  }
}
