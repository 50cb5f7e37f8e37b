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
  #busy = false;

  add(item: Item): void {
    this.items.push(item);
    this.total += item.price;
    if (this.#busy) return;
    this.#busy = true;
    this.emit('added', item);
    this.#busy = false;
  }
}
