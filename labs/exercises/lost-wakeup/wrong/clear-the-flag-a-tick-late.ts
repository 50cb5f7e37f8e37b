// Fails with expectation: could wake the sender
export class Outbox {
  readonly #queue: string[] = [];
  #running = false;
  readonly #send: (batch: string[]) => Promise<void>;

  constructor(send: (batch: string[]) => Promise<void>) {
    this.#send = send;
  }

  post(message: string): void {
    this.#queue.push(message);
    if (this.#running) return;
    this.#running = true;
    void this.#drain().finally(() => (this.#running = false));
  }

  async #drain(): Promise<void> {
    while (this.#queue.length > 0) await this.#send(this.#queue.splice(0));
  }
}
