import { setTimeout as sleep } from 'node:timers/promises';
import { Outbox } from './outbox.ts';
import { between } from './chance.ts';
import { expect } from './expect.ts';
import { untilIdle } from './observe.ts';

const firstNumber = between(1000, 9000);
let posted = 0;
let sent = 0;
let sending: Promise<void> | null = null;
let onSend: (() => void) | null = null;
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
for (let ticks = between(0, 5); ticks > 0; ticks--) await null;
post(1);
await expectAllSent();
console.log(`Sent all ${posted} messages.`);

function post(count: number): void {
  for (let i = 0; i < count; i++) outbox.post(`order ${firstNumber + posted++}`);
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
    expect(
      message === `order ${firstNumber + sent++}`,
      'A message was sent out of turn, twice, or without being posted.',
    );
    performance.mark('messages');
  }
  onSend?.();
  return (sending = transmit());
}

async function transmit(): Promise<void> {
  await sleep(between(20, 40));
  sending = null;
}

async function expectAllSent(): Promise<void> {
  await untilIdle();
  expect(
    sent === posted,
    `Only ${sent} of ${posted} messages were sent, and nothing is left that could wake the sender.`,
  );
}
