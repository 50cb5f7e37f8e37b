import { setTimeout as sleep } from 'node:timers/promises';
import { Outbox } from './outbox.ts';
import { between, usuallyBetween } from './chance.ts';
import { expect } from './expect.ts';
import { untilIdle } from './observe.ts';

const posted: string[] = [];
let sent = 0;
let sending: Promise<void> | null = null;
let onSend: (() => void) | null = null;
let busyBatches = 0;
let nextSendTakes = 0;
const outbox = new Outbox(send);

// One message, and a quiet spell.
post(1);
await sleep(100);
await expectAllSent();

// More arrive while a batch is on its way.
await startSending();
post(between(1, 3));
await expectAllSent();

// One arrives just as a batch ends, a few microtasks either side of the sender's next move.
await startSending();
await sending;
for (let ticks = usuallyBetween(0, 5, 20); ticks > 0; ticks--) await null;
post(1);
await expectAllSent();

// A rush. Now and then it is very large, or goes on for many batches, or the link is very slow.
busyBatches = usuallyBetween(0, 1, 12);
nextSendTakes = usuallyBetween(20, 40, 3000);
post(usuallyBetween(1, 3, 1500));
await expectAllSent();
console.log(`Sent all ${posted.length} messages.`);

function post(count: number): void {
  for (let i = 0; i < count; i++) {
    const message = `order for table ${between(1, 9)}`;
    posted.push(message);
    outbox.post(message);
  }
}

function startSending(): Promise<void> {
  const sendStarted = new Promise<void>((resolve) => (onSend = resolve));
  post(between(1, 2));
  return sendStarted;
}

function send(batch: string[]): Promise<void> {
  expect(!sending, 'Two batches were sent at once, over a link that carries one.');
  expect(batch.length > 0, 'An empty batch was sent.');
  for (const message of batch) {
    expect(message === posted[sent++], 'A message was skipped, or sent out of turn or twice.');
    performance.mark('messages');
  }
  onSend?.();
  return (sending = transmit(batch));
}

async function transmit(batch: string[]): Promise<void> {
  const { length } = batch;
  const takes = nextSendTakes || (posted.length > 50 ? 1 : between(20, 40));
  nextSendTakes = 0;
  await sleep(takes);
  if (busyBatches-- > 0) post(1);
  expect(batch.length === length, 'A batch was changed while it was on its way.');
  sending = null;
}

async function expectAllSent(): Promise<void> {
  await untilIdle();
  expect(
    sent === posted.length,
    `Only ${sent} of ${posted.length} messages were sent, and nothing is left that could wake the sender.`,
  );
}
