import { machine } from '../../dotnet/kernel';

const BYTES_PER_CHARACTER = 2;

/** Appending shares the text on the left, so only the addition counts as allocated. */
export function concatenate(first: string, rest: string): string {
  machine.allocate(rest.length * BYTES_PER_CHARACTER);
  return first + rest;
}
