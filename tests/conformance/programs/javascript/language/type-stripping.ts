import type { EventEmitter } from 'node:events';
import { type Abortable, once } from 'node:events';
declare const injected: number;
declare namespace Shapes {
  const sides: number;
}
namespace OnlyTypes {
  export type Id = string;
}
export interface Box<T> {
  value?: T;
}
function pick(value: string): string;
function pick(value: number): number;
function pick(this: void, value: any, fallback?: unknown): unknown {
  return value ?? fallback;
}
let later!: number;
const settings = { retries: 3 } satisfies Record<string, number> as Readonly<{ retries: number }>;
(settings as any).retries++;
const identity = async <T,>(
  value: T,
): Promise<T> => value;
const isText = (value: unknown): value is string => typeof value === 'string';
const boxes = new Map<string, Box<number>>([['a', { value: 1 }]]);
boxes.get('a')!.value! += 1;
const pickNumber = identity<number>;
try {
  throw settings;
} catch ({ retries }: any) {
  console.log(retries, pick(1), pick.length, later, await pickNumber(2), isText(''), boxes, typeof injected, typeof once);
}
export default async function main() {}
