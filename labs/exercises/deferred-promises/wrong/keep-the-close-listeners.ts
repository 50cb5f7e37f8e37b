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
  #s: Socket;
  constructor(s: Socket) {
    this.#s = s;
    s.once('close', () => (this.#closed = true));
  }
  request(query: string) {
    if (this.#closed) return Promise.reject(new Error('closed'));
    const id = ++this.#id,
      d = Promise.withResolvers<string>();
    const a = (r: Reply) => {
      if (r.id !== id) return;
      if (r.error) d.reject(r.error);
      else d.resolve(r.result!);
    };
    this.#s.on('reply', a).once('close', () => d.reject(new Error('closed')));
    this.#s.send({ id, query });
    return d.promise.finally(() => this.#s.off('reply', a));
  }
}
