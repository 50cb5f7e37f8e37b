abstract class Base<T> {
  protected readonly log: T[] = [];
  abstract kind: string;
  abstract describe(): string;
  async save(item: T): Promise<number> {
    await null;
    return this.log.push(item);
  }
  static async create(): Promise<string> {
    return this.name;
  }
}
class Store extends Base<string> implements Iterable<string> {
  kind = 'store';
  declare tag: string;
  note?: string;
  #saves = 0;
  private handler = async (item: string) => super.save(`${item} by handler`);
  override async save(item: string): Promise<number> {
    await this.#count();
    await this.handler(item);
    return super.save(item);
  }
  async #count(): Promise<void> {
    this.#saves++;
  }
  static override async create() {
    return `made ${await super.create()}`;
  }
  describe(): string {
    return `${this.#saves} saves`;
  }
  *[Symbol.iterator]() {
    yield* this.log;
  }
}
const store = new Store();
console.log(await store.save('a'), store.describe(), [...store], await Store.create(), store);
