import { EventEmitter } from 'node:events';

export interface Item {
  name: string;
  price: number;
}

/** A shopping cart. It raises 'added' once for each item, in the order of `items`. */
export class Cart extends EventEmitter<{ added: [item: Item] }> {
  readonly items: Item[] = [];
  total = 0;
  #announced = 0;
  #announcing = false;

  add(item: Item): void {
    this.items.push(item);
    this.total += item.price;
    if (this.#announcing) return;
    this.#announcing = true;
    try {
      while (this.#announced < this.items.length) this.emit('added', this.items[this.#announced++]);
    } finally {
      this.#announcing = false;
    }
  }
}
