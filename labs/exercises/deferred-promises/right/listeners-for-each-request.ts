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
  #nextId = 1;
  #closed = false;

  constructor(socket: Socket) {
    this.#socket = socket.once('close', () => (this.#closed = true));
  }

  async request(query: string): Promise<string> {
    if (this.#closed) throw new Error('The socket is closed.');
    const id = this.#nextId++;
    const { promise, resolve, reject } = Promise.withResolvers<string>();
    const onClose = (): void => reject(new Error('The socket closed.'));
    const onReply = (reply: Reply): void => {
      if (reply.id !== id) return;
      if (reply.error) reject(reply.error);
      else resolve(reply.result ?? '');
    };
    this.#socket.on('reply', onReply).on('close', onClose).send({ id, query });
    return promise.finally(() => this.#socket.off('reply', onReply).off('close', onClose));
  }
}
