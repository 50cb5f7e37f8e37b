// Fails with exception TypeError
import type { EventEmitter } from 'node:events';

/** Carries the id of its request, and either a result or an error. */
export interface Reply {
  id: number;
  result?: string;
  error?: Error;
}

/** Once it has closed, it drops whatever is sent. */
export interface Socket extends EventEmitter<{ reply: [reply: Reply]; close: [] }> {
  send(request: { id: number; query: string }): void;
}

export class Client {
  readonly #socket: Socket;
  readonly #pending = new Map<number, PromiseWithResolvers<string>>();
  #nextId = 1;
  #closed = false;

  constructor(socket: Socket) {
    this.#socket = socket;
    socket.on('reply', (reply) => this.#receive(reply));
    socket.on('close', () => this.#close());
  }

  request(query: string): Promise<string> {
    if (this.#closed) return Promise.reject(new Error('The socket is closed.'));
    const id = this.#nextId++;
    const answer = Promise.withResolvers<string>();
    this.#pending.set(id, answer);
    this.#socket.send({ id, query });
    return answer.promise;
  }

  #receive({ id, result = '', error }: Reply): void {
    const answer = this.#pending.get(id)!;
    this.#pending.delete(id);
    if (error) answer.reject(error);
    else answer.resolve(result);
  }

  #close(): void {
    this.#closed = true;
    for (const answer of this.#pending.values()) answer.reject(new Error('The socket closed.'));
    this.#pending.clear();
  }
}
