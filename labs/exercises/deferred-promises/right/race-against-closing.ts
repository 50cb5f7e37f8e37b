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
  readonly #waiting: Record<number, (reply: Reply) => void> = {};
  readonly #closed: Promise<void>;
  #nextId = 100;

  constructor(socket: Socket) {
    this.#socket = socket;
    this.#closed = new Promise((resolve) => socket.once('close', resolve));
    socket.on('reply', (reply) => this.#waiting[reply.id]?.(reply));
  }

  async request(query: string): Promise<string> {
    const id = this.#nextId++;
    const replied = new Promise<Reply>((resolve) => (this.#waiting[id] = resolve));
    this.#socket.send({ id, query });
    const reply = await Promise.race([replied, this.#closed]);
    delete this.#waiting[id];
    if (!reply) throw new Error('The socket closed.');
    if (reply.error) throw reply.error;
    return reply.result ?? '';
  }
}
