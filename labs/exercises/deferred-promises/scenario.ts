import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, type Reply } from './client.ts';
import { between, shuffled, usuallyBetween } from './chance.ts';
import { expect } from './expect.ts';
import { failedWith, fate, track, type Outcome } from './observe.ts';

type Request = { id: number; query: string };

const sent: Request[] = [];
const socket = Object.assign(new EventEmitter<{ reply: [reply: Reply]; close: [] }>(), {
  send: (request: Request): void => void sent.push(request),
});
const client = new Client(socket);

// Two pages ask at once, and the server answers the second first.
const shown = { orders: 'nothing', stock: 'nothing' };
void showOrders();
void showStock();
const [orders, stock] = await receive(2);
for (const { id, query } of [stock, orders]) {
  console.log(`The server answers request ${id}, for ${query}.`);
  socket.emit('reply', { id, result: `the ${query}` });
  await sleep(10);
}
expect(
  shown.orders === 'the orders' && shown.stock === 'the stock',
  `The page that asked for orders was given ${shown.orders}, and the one that asked for stock ${shown.stock}.`,
);
const listeners = countListeners();

// A few callers ask the same thing, or now and then a crowd. The server may be slow, and refuses one.
const [refused, ...answered] = shuffled(await ask(usuallyBetween(3, 4, 150)));
await sleep(usuallyBetween(1, 10, 3000));
const refusal = new Error('Not allowed');
socket.emit('reply', { id: refused.id, error: refusal });
const results = answered.map(() => '*'.repeat(between(0, 9)));
answered.forEach(({ id }, i) => socket.emit('reply', { id, result: results[i] }));
await sleep(10);
expect(
  failedWith(refused.outcome, refusal),
  `The server refused a request, but it did not reject with that error: it ${fate(refused.outcome)}.`,
);
answered.forEach(({ outcome }, i) =>
  expect(
    outcome.value === results[i],
    `A request did not give the result in its reply: it ${fate(outcome)}.`,
  ),
);
expect(countListeners() <= listeners, 'Finished requests left their listeners on the socket.');

// Old replies are repeated, one comes for no request at all, and the socket closes.
const unanswered = await ask(between(2, 3));
for (const { id } of [orders, stock, refused, { id: 1e9 }]) socket.emit('reply', { id, result: 'a stray' });
await sleep(10);
expect(
  unanswered.every(({ outcome }) => outcome.state === 'pending'),
  'A request was settled by a reply that was not its own.',
);
socket.emit('close');
const late = [track(client.request('news')), track(client.request('invoices'))];
await sleep(10);
for (const { outcome } of unanswered)
  expect(
    outcome.state === 'rejected',
    `The socket closed, and a request that was waiting was left ${outcome.state}.`,
  );
for (const { state } of late)
  expect(state === 'rejected', `A request made after the socket closed was left ${state}.`);
expect(countListeners() <= listeners, 'Finished requests left their listeners on the socket.');

async function showOrders(): Promise<void> {
  shown.orders = await client.request('orders');
  console.log(`The orders page shows ${shown.orders}.`);
}

async function showStock(): Promise<void> {
  shown.stock = await client.request('stock');
  console.log(`The stock page shows ${shown.stock}.`);
}

async function ask(count: number): Promise<{ id: number; outcome: Outcome }[]> {
  const outcomes = Array.from({ length: count }, () => track(client.request('news')));
  return (await receive(count)).map(({ id }, i) => ({ id, outcome: outcomes[i] }));
}

async function receive(count: number): Promise<Request[]> {
  await sleep(10);
  expect(
    sent.length >= count,
    `Of ${count} requests, ${count - sent.length} had not been sent, though the server takes many at once.`,
  );
  expect(sent.length === count, 'A request was sent twice.');
  expect(new Set(sent.map(({ id }) => id)).size === count, 'Two requests that were waiting had the same id.');
  return sent.splice(0);
}

function countListeners(): number {
  return socket.listenerCount('reply') + socket.listenerCount('close');
}
