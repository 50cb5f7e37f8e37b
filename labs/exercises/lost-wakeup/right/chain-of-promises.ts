export class Outbox {
  #last = Promise.resolve();
  readonly #send: (batch: string[]) => Promise<void>;

  constructor(send: (batch: string[]) => Promise<void>) {
    this.#send = send;
  }

  post(message: string): void {
    this.#last = this.#last.then(() => this.#send([message]));
  }
}
