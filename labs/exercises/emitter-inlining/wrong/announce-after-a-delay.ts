// Fails with expectation polled
import { EventEmitter } from 'node:events';

export interface Item {
  name: string;
  price: number;
}

/** A shopping cart. It raises 'added' once for each item, in the order of `items`. */
export class Cart extends EventEmitter<{ added: [item: Item] }> {
  readonly items: Item[] = [];
  total = 0;

  add(item: Item): void {
    this.items.push(item);
    this.total += item.price;
    setTimeout(() => this.emit('added', item), 2);
  }
}
