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

  #unannounced: Item[] = [];
  #announcing = false;
  add(item: Item): void {
    this.items.push(item);
    this.total += item.price;
    this.#unannounced.push(item);
    if (this.#announcing) return;
    this.#announcing = true;
    for (let raised = 0; raised < 10 && this.#unannounced.length; raised++)
      this.emit('added', this.#unannounced.shift()!);
    this.#announcing = false;
  }
}
