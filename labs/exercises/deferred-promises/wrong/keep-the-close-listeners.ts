// Fails with expectation: left their listeners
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
  #id = 0;
  #closed = false;
  #socket: Socket;
  constructor(socket: Socket) {
    this.#socket = socket;
    socket.once('close', () => (this.#closed = true));
  }
  request(query: string) {
    if (this.#closed) return Promise.reject(new Error('closed'));
    const id = ++this.#id,
      answer = Promise.withResolvers<string>();
    const onReply = (reply: Reply) => {
      if (reply.id !== id) return;
      if (reply.error) answer.reject(reply.error);
      else answer.resolve(reply.result!);
    };
    this.#socket.on('reply', onReply).once('close', () => answer.reject(new Error('closed')));
    this.#socket.send({ id, query });
    return answer.promise.finally(() => this.#socket.off('reply', onReply));
  }
}
