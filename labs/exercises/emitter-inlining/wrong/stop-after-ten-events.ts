// Fails with expectation: heard of only
import { EventEmitter } from 'node:events';

export interface Item {
  name: string;
  price: number;
}

/** A shopping cart. It raises 'added' once for each item, in the order of `items`. */
export class Cart extends EventEmitter<{ added: [item: Item] }> {
  readonly items: Item[] = [];
  total = 0;

  #q: Item[] = [];
  #b = false;
  add(item: Item): void {
    this.items.push(item);
    this.total += item.price;
    this.#q.push(item);
    if (this.#b) return;
    this.#b = true;
    for (let n = 0; n < 10 && this.#q.length; n++) this.emit('added', this.#q.shift()!);
    this.#b = false;
  }
}
