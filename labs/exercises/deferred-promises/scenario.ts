import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, type Reply } from './client.ts';
import { between, shuffled } from './chance.ts';
import { expect } from './expect.ts';
import { failedWith, fate, track } from './observe.ts';

const ids = new Map<string, number>();
const stamp = between(1000, 9000);
const socket = Object.assign(new EventEmitter<{ reply: [reply: Reply]; close: [] }>(), {
  send({ id, query }: { id: number; query: string }): void {
    console.log(`The client asks for ${query}.`);
    expect(!ids.has(query), `The request for ${query} was sent twice.`);
    ids.set(query, id);
  },
});
const client = new Client(socket);

// The server answers the first request last.
const queries = ['orders', 'stock', 'prices'];
const asked = Promise.all(queries.map(ask));
await sleep(10);
for (const query of [...shuffled(queries.slice(1)), queries[0]]) {
  reply(query, { result: `${query} #${stamp}` });
  await sleep(10);
}
await asked;
const listeners = countListeners();

// One request is refused, an old reply is repeated, and the socket closes with the rest unanswered.
const refusal = new Error('Not allowed');
const [refused, ...unanswered] = shuffled(['salaries', 'returns', 'reviews']).map((query) => ({
  query,
  outcome: track(client.request(query)),
}));
await sleep(10);
reply('stock', { result: 'a repeat' });
reply(refused.query, { error: refusal });
await sleep(10);
expect(
  failedWith(refused.outcome, refusal),
  `The server refused a request, but it did not reject with that error: it ${fate(refused.outcome)}.`,
);
expect(
  unanswered.every(({ outcome }) => outcome.state === 'pending'),
  'A request was settled by a reply that was not its own.',
);

socket.emit('close');
const late = track(client.request('invoices'));
await sleep(10);
for (const { outcome } of unanswered)
  expect(
    outcome.state === 'rejected',
    `The socket closed, and a request that was waiting was left ${outcome.state}.`,
  );
expect(late.state === 'rejected', `A request made after the socket closed was left ${late.state}.`);
expect(countListeners() <= listeners, 'Finished requests left their listeners on the socket.');

async function ask(query: string): Promise<void> {
  const answer = await client.request(query);
  expect(answer === `${query} #${stamp}`, `The caller that asked for ${query} was given "${answer}".`);
}

function reply(query: string, content: Omit<Reply, 'id'>): void {
  const id = ids.get(query);
  expect(
    id !== undefined,
    `The request for ${query} had not been sent, though the server takes many at once.`,
  );
  console.log(`The server replies about ${query}.`);
  socket.emit('reply', { id, ...content });
}

function countListeners(): number {
  return socket.listenerCount('reply') + socket.listenerCount('close');
}
