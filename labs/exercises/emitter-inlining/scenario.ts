import { Cart, type Item } from './cart.ts';
import { between, shuffled } from './chance.ts';
import { expect } from './expect.ts';
import { untilIdle } from './observe.ts';

// Some items bring others with them.
const extras: Record<string, string[]> = {
  gift: ['wrapping'],
  lamp: ['bulb', 'cable'],
  bulb: ['recycling fee'],
};
const prices = new Map<string, number>();
const printed: string[] = [];

const cart = new Cart();
for (const listener of shuffled([addExtras, printReceipt])) cart.on('added', listener);

cart.add(priced('gift'));
await untilIdle();
checkReceipt();
for (const name of between(0, 1) ? ['lamp', 'book'] : ['book', 'lamp']) buy(name);
await untilIdle();
checkReceipt();
console.log(`${printed.join(', ')}: ${cart.total}`);

function buy(name: string): void {
  cart.add(priced(name));
  expect(
    cart.items.some((item) => item.name === name),
    `add returned before the ${name} was in the cart.`,
  );
  checkTotal('add returned');
}

function addExtras(item: Item): void {
  for (const name of extras[item.name] ?? []) cart.add(priced(name));
}

function printReceipt({ name }: Item): void {
  checkTotal(`A listener heard of the ${name}`);
  const next = cart.items[printed.length]?.name;
  expect(
    name === next,
    `A listener heard of the ${name} out of turn: the next item was ${next ? `the ${next}` : 'not in the cart'}.`,
  );
  printed.push(name);
}

function priced(name: string): Item {
  expect(!prices.has(name), `A listener heard of an item twice, and added the ${name} again.`);
  const price = between(2, 40);
  prices.set(name, price);
  return { name, price };
}

function checkTotal(when: string): void {
  const sum = cart.items.reduce((sum, { name }) => sum + (prices.get(name) ?? NaN), 0);
  expect(
    cart.total === sum,
    `${when} while the cart was half updated: its items cost ${sum}, but its total was ${cart.total}.`,
  );
}

function checkReceipt(): void {
  expect(
    cart.items.length === prices.size,
    `The cart holds ${cart.items.length} of the ${prices.size} items that were added.`,
  );
  expect(
    printed.length === prices.size,
    `A listener heard of only ${printed.length} of the ${prices.size} items that were added.`,
  );
  checkTotal('The program went idle');
}
