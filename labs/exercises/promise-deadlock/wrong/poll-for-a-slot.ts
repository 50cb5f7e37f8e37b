// Fails with expectation polled
import { setTimeout as sleep } from 'node:timers/promises';

export interface Folder {
  bytes: number;
  subfolders: string[];
}

/** Adds up folders on a server that allows `limit` reads at a time. */
export class DiskUsage {
  readonly #read: (path: string) => Promise<Folder>;
  readonly #limiter: Limiter;

  constructor(read: (path: string) => Promise<Folder>, limit: number) {
    this.#read = read;
    this.#limiter = new Limiter(limit);
  }

  /** The bytes in a folder and in everything below it. */
  async sizeOf(path: string): Promise<number> {
    const folder = await this.#limiter.run(() => this.#read(path));
    const sizes = await Promise.all(folder.subfolders.map((sub) => this.sizeOf(sub)));
    return sizes.reduce((sum, size) => sum + size, folder.bytes);
  }
}

class Limiter {
  #free: number;

  constructor(slots: number) {
    this.#free = slots;
  }

  async run<T>(job: () => Promise<T>): Promise<T> {
    while (this.#free === 0) await sleep(5);
    this.#free--;
    return job().finally(() => this.#free++);
  }
}
