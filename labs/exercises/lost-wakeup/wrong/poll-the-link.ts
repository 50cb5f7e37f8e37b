// Fails with expectation polled: came round again
/** Collects messages and sends them in batches, one batch at a time. */
export class Outbox {
  readonly #queue: string[] = [];
  readonly #hasMessages = new Signal();
  readonly #send: (batch: string[]) => Promise<void>;

  constructor(send: (batch: string[]) => Promise<void>) {
    this.#send = send;
    void this.#sendLoop();
  }

  post(message: string): void {
    this.#queue.push(message);
    void this.#sendLoop();
  }

  #busy = false;
  async #sendLoop() {
    while (this.#busy) await new Promise((resolve) => setTimeout(resolve, 1));
    if (this.#queue.length) {
      this.#busy = true;
      await this.#send(this.#queue.splice(0));
      this.#busy = false;
    }
  }
}

class Signal {
  #isSet = false;
  #opened = Promise.withResolvers<void>();

  wait(): Promise<void> {
    return this.#opened.promise;
  }

  set(): void {
    this.#isSet = true;
    this.#opened.resolve();
  }

  reset(): void {
    if (this.#isSet) this.#opened = Promise.withResolvers<void>();
    this.#isSet = false;
  }
}
