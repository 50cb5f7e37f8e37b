// Fails with expectation: could be read
export interface Folder {
  bytes: number;
  subfolders: string[];
}

/** Adds up folders on a server that allows `limit` reads at a time. */
export class DiskUsage {
  readonly #read: (path: string) => Promise<Folder>;
  readonly #limiter: Limiter;
  readonly #folders = new Map<string, Promise<Folder>>();

  constructor(read: (path: string) => Promise<Folder>, limit: number) {
    this.#read = read;
    this.#limiter = new Limiter(limit);
  }

  /** The bytes in a folder and in everything below it. */
  async sizeOf(path: string): Promise<number> {
    if (!this.#folders.has(path))
      this.#folders.set(
        path,
        this.#limiter.run(() => this.#read(path)),
      );
    const folder = await this.#folders.get(path)!;
    return (await Promise.all(folder.subfolders.map((sub) => this.sizeOf(sub)))).reduce(
      (sum, size) => sum + size,
      folder.bytes,
    );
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
