import { setTimeout as sleep } from 'node:timers/promises';
import { DiskUsage, type Folder } from './disk-usage.ts';
import { between, shuffled, usuallyBetween } from './chance.ts';
import { expect } from './expect.ts';
import { failedWith, fate, track, untilIdle } from './observe.ts';

const limit = usuallyBetween(1, 2, 12);
const unread = new Map<string, Folder>();
const locked = new Set<string>();
const denied = new Error('Access denied');
let reading = 0;
let mostReading = 0;
const usage = new DiskUsage(read, limit);

// Folders inside folders, one to a level.
await checkSize('/mail', Array(limit).fill(1));

// Some subfolders cannot be read, while another caller's can. Later, one of them is unlocked.
create('/private', [2]);
const forbidden = shuffled(['/private/0', '/private/1']).slice(0, between(1, 2));
for (const path of forbidden) locked.add(path);
const refused = track(usage.sizeOf('/private'));
await checkSize('/music', [limit]);
await untilIdle();
expect(
  failedWith(refused, denied),
  `A read failed, but sizeOf did not reject with its error: it ${fate(refused)}.`,
);
locked.clear();
await checkSize(forbidden[0], []);

mostReading = 0;
await checkSize('/photos', [limit + 1]);
expect(
  mostReading === limit,
  `The server allows ${limit} reads at a time, but only ${mostReading} ever ran together.`,
);

// Two callers at once. Now and then, one tree is very wide or the other very deep.
await Promise.all([
  checkSize('/code', [usuallyBetween(1, 1, 150), 1]),
  checkSize('/backup', Array(between(1, 60) < 60 ? between(0, 1) : 120).fill(1)),
]);

async function checkSize(path: string, widths: number[]): Promise<void> {
  const bytes = create(path, widths);
  let size: number;
  try {
    size = await usage.sizeOf(path);
  } catch (error) {
    expect(false, `Every folder in ${path} could be read, but sizeOf failed with "${error}".`);
  }
  expect(size === bytes, `${path} holds ${bytes} bytes, but sizeOf gave ${size}.`);
  console.log(`${path}: ${size} bytes`);
}

async function read(path: string): Promise<Folder> {
  expect(++reading <= limit, `${reading} reads ran at once, on a server that allows ${limit}.`);
  mostReading = Math.max(mostReading, reading);
  await sleep(path === '/backup' ? usuallyBetween(10, 20, 3000) : between(1, 2) * 10);
  reading--;
  const folder = unread.get(path);
  expect(folder, `${path} was read twice, or does not exist.`);
  unread.delete(path);
  if (locked.has(path)) throw denied;
  return folder;
}

/** Makes a tree with so many subfolders at each level, and returns its size. */
function create(path: string, [width = 0, ...deeper]: number[]): number {
  const bytes = between(100, 900);
  const subfolders = Array.from({ length: width }, (_, i) => `${path}/${i}`);
  unread.set(path, { bytes, subfolders });
  return subfolders.reduce((sum, sub) => sum + create(sub, deeper), bytes);
}
