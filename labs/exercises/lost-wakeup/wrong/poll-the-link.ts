// Fails with expectation polled: came round again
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
    void this.#sendLoop();
  }

  async #sendLoop() {
    while (this.#busy) await new Promise((resolve) => setTimeout(resolve, 1));
    if (this.#queue.length) {
      this.#busy = true;
      await this.#send(this.#queue.splice(0));
      this.#busy = false;
    }
  }
}
