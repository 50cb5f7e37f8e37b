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
  readonly #pending: PromiseWithResolvers<string>[] = [];
  #nextId = 1;

  constructor(socket: Socket) {
    this.#socket = socket;
    socket.on('reply', (reply) => this.#receive(reply));
  }

  request(query: string): Promise<string> {
    const answer = Promise.withResolvers<string>();
    this.#pending.push(answer);
    this.#socket.send({ id: this.#nextId++, query });
    return answer.promise;
  }

  #receive({ result = '', error }: Reply): void {
    const answer = this.#pending.shift();
    if (error) answer?.reject(error);
    else answer?.resolve(result);
  }
}
