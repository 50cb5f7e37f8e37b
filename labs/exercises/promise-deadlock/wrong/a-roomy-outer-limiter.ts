// Fails with deadlock
export interface Folder {
  bytes: number;
  subfolders: string[];
}

/** Adds up folders on a server that allows `limit` reads at a time. */
export class DiskUsage {
  readonly #read: (path: string) => Promise<Folder>;
  readonly #limiter: Limiter;

  constructor(read: (path: string) => Promise<Folder>, limit: number) {
    const reads = new Limiter(limit);
    this.#read = (path) => reads.run(() => read(path));
    this.#limiter = new Limiter(100);
  }

  /** The bytes in a folder and in everything below it. */
  sizeOf(path: string): Promise<number> {
    const measure = async (): Promise<number> => {
      const folder = await this.#read(path);
      const sizes = await Promise.all(folder.subfolders.map((sub) => this.sizeOf(sub)));
      return sizes.reduce((sum, size) => sum + size, folder.bytes);
    };
    return this.#limiter.run(measure);
  }
}

class Limiter {
  #free: number;
  readonly #waiting: (() => void)[] = [];

  constructor(slots: number) {
    this.#free = slots;
  }

  async run<T>(job: () => Promise<T>): Promise<T> {
    if (this.#free > 0) this.#free--;
    else {
      const freeSlot = new Promise<void>((resolve) => this.#waiting.push(resolve));
      await freeSlot;
    }
    try {
      return await job();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#free++;
    }
  }
}
