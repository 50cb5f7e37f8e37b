import { Cart, type Item } from './cart.ts';
import { between, shuffled, usuallyBetween } from './chance.ts';
import { expect } from './expect.ts';
import { untilIdle } from './observe.ts';

// Some items bring others with them.
const extras: Record<string, string[]> = {
  gift: ['wrapping'],
  lamp: ['bulb', 'cable'],
  bulb: ['recycling fee'],
};
const prices = new Map<string, number>();
const heard = { extras: 0, receipt: 0 };
let added = 0;

const cart = new Cart();
for (const listener of shuffled([addExtras, printReceipt])) cart.on('added', listener);

cart.add(priced('gift'));
await checkWhenIdle();

// Now and then, dolls come inside dolls inside dolls.
const dolls = usuallyBetween(0, 1, 120);
for (let size = dolls; size > 0; size--) extras[`doll ${size}`] = [`doll ${size - 1}`];
for (const name of shuffled(['lamp', 'book', 'book', `doll ${dolls}`])) buy(name);
await checkWhenIdle();
console.log(`${added} items: ${cart.total}`);

function buy(name: string): void {
  const before = cart.items.length;
  cart.add(priced(name));
  expect(
    cart.items.slice(before).some((item) => item.name === name),
    `add returned before the ${name} was in the cart.`,
  );
  checkTotal('add returned');
}

function addExtras({ name }: Item): void {
  checkTurn(name, heard.extras++);
  for (const extra of extras[name] ?? []) cart.add(priced(extra));
  checkTotal(`A listener heard of the ${name}`);
}

function printReceipt({ name }: Item): void {
  checkTotal(`A listener heard of the ${name}`);
  checkTurn(name, heard.receipt++);
  if (name === 'cable') cart.add(priced('safety leaflet'));
}

function priced(name: string): Item {
  const price = prices.get(name) ?? between(2, 40);
  prices.set(name, price);
  added++;
  return { name, price };
}

function checkTurn(name: string, turn: number): void {
  const next = cart.items[turn]?.name;
  expect(
    name === next,
    `A listener heard of the ${name} out of turn: the next item was ${next ? `the ${next}` : 'not in the cart'}.`,
  );
}

function checkTotal(when: string): void {
  let sum = 0;
  for (const { name } of cart.items) sum += prices.get(name) ?? NaN;
  expect(
    cart.total === sum,
    `${when} while the cart was half updated: its items cost ${sum}, but its total was ${cart.total}.`,
  );
}

async function checkWhenIdle(): Promise<void> {
  await untilIdle();
  expect(
    cart.items.length === added,
    `The cart holds ${cart.items.length} of the ${added} items that were added.`,
  );
  const least = Math.min(heard.extras, heard.receipt);
  expect(least === added, `A listener heard of only ${least} of the ${added} items that were added.`);
  checkTotal('The program went idle');
}
