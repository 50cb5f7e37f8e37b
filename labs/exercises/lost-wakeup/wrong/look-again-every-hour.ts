// Fails with leak polled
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
    this.#hasMessages.set();
  }

  async #sendLoop() {
    const tick = () =>
      setTimeout(() => {
        this.#hasMessages.set();
        tick();
      }, 3600000).unref();
    tick();
    for (;;) {
      await this.#hasMessages.wait();
      this.#hasMessages.reset();
      if (this.#queue.length) await this.#send(this.#queue.splice(0));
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
