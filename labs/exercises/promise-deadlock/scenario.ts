import { setTimeout as sleep } from 'node:timers/promises';
import { DiskUsage, type Folder } from './disk-usage.ts';
import { between } from './chance.ts';
import { expect } from './expect.ts';
import { failedWith, fate, track, untilIdle } from './observe.ts';

const limit = between(2, 3);
const unread = new Map<string, Folder>();
const denied = new Error('Access denied');
let reading = 0;
let mostReading = 0;
const usage = new DiskUsage(read, limit);

// Folders inside folders, one to a level.
await checkSize('/mail', Array(limit).fill(1));

// A folder whose subfolders cannot be read.
unread.set('/private', { bytes: 1, subfolders: Array.from({ length: limit }, (_, i) => `/private/${i}`) });
const refused = track(usage.sizeOf('/private'));
await untilIdle();
expect(
  failedWith(refused, denied),
  `A read failed, but sizeOf did not reject with its error: it ${fate(refused)}.`,
);

// A wide folder, and then two callers at once.
mostReading = 0;
await checkSize('/photos', [limit + 1]);
expect(
  mostReading === limit,
  `The server allows ${limit} reads at a time, but only ${mostReading} ever ran together.`,
);
await Promise.all([checkSize('/music', [limit]), checkSize('/code', [1, between(1, 2)])]);

async function checkSize(path: string, widths: number[]): Promise<void> {
  const bytes = create(path, widths);
  const size = await usage.sizeOf(path);
  expect(size === bytes, `${path} holds ${bytes} bytes, but sizeOf gave ${size}.`);
  console.log(`${path}: ${size} bytes`);
}

async function read(path: string): Promise<Folder> {
  expect(++reading <= limit, `${reading} reads ran at once, on a server that allows ${limit}.`);
  mostReading = Math.max(mostReading, reading);
  await sleep(between(2, 3) * 10);
  reading--;
  if (path.startsWith('/private/')) throw denied;
  const folder = unread.get(path);
  expect(folder, `${path} was read twice, or does not exist.`);
  unread.delete(path);
  return folder;
}

/** Makes a tree with so many subfolders at each level, and returns its size. */
function create(path: string, [width = 0, ...deeper]: number[]): number {
  const bytes = between(100, 900);
  const subfolders = Array.from({ length: width }, (_, i) => `${path}/${i}`);
  unread.set(path, { bytes, subfolders });
  return subfolders.reduce((sum, sub) => sum + create(sub, deeper), bytes);
}
