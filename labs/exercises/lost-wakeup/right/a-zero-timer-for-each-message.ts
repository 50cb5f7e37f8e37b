/** Collects messages and sends them in batches, one batch at a time. */
export class Outbox {
  readonly #queue: string[] = [];
  readonly #send: (batch: string[]) => Promise<void>;
  #busy = false;

  constructor(send: (batch: string[]) => Promise<void>) {
    this.#send = send;
    void this.#sendLoop();
  }

  post(message: string): void {
    this.#queue.push(message);
    setTimeout(() => this.#sendLoop(), 0);
  }

  async #sendLoop() {
    if (this.#busy) return;
    this.#busy = true;
    try {
      while (this.#queue.length) await this.#send(this.#queue.splice(0));
    } finally {
      this.#busy = false;
    }
  }
}
