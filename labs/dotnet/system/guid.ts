import { RunLocal, machine } from '../kernel';
import { declareType } from '../library/declare';
import { DotnetObject, type Ref, exception, libraryType, required } from '../objects';
import { tryParse } from './parsing';
import { SubtractiveGenerator } from './subtractive-generator';
import { comparableMembers, formattableMembers, relationalOperators, valueInterfaces } from './value-members';
import { ticksNow } from './date-time';
import { TICKS_PER } from './formatting/durations';
import { UNIX_EPOCH_TICKS } from './formatting/dates';

const GUID = libraryType('Guid');

class Guid extends DotnetObject {
  /** Thirty-two lower-case hexadecimal digits. */
  constructor(readonly digits: string) {
    super(GUID);
  }
}

const EMPTY = new Guid('0'.repeat(32));

/** Not the chooser's: an identifier's value is no part of a schedule, and two must never be equal. */
const source = new RunLocal(() => new SubtractiveGenerator(4122));

function newGuid(): Guid {
  const nibbles = Array.from({ length: 32 }, () => source.value.next() % 16);
  nibbles[12] = 4;
  nibbles[16] = 8 + (nibbles[16] % 4);
  machine.changed();
  return new Guid(nibbles.map((nibble) => nibble.toString(16)).join(''));
}

/** Starts with the Unix time in milliseconds, so that later ones sort later. */
function createVersion7(): Guid {
  const milliseconds = (ticksNow() - UNIX_EPOCH_TICKS) / TICKS_PER.Millisecond;
  return new Guid(`${milliseconds.toString(16).padStart(12, '0')}7${newGuid().digits.slice(13)}`);
}

function parse(text: string | null): Guid {
  const bare = required(text, 'input')
    .trim()
    .toLowerCase()
    .replace(/^\{(.*)\}$|^\((.*)\)$/, '$1$2');
  if (/^([\da-f]{32}|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/.test(bare))
    return new Guid(bare.replaceAll('-', ''));
  throw exception('FormatException', 'Unrecognized Guid format.');
}

function format({ digits }: Guid, specifier: string | null): string {
  const dashed = digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  const forms: Partial<Record<string, string>> = { D: dashed, N: digits, B: `{${dashed}}`, P: `(${dashed})` };
  const text = forms[(specifier || 'D').toUpperCase()];
  if (text !== undefined) return text;
  throw exception(
    'FormatException',
    'Format string can be only "D", "d", "N", "n", "P", "p", "B", "b", "X" or "x".',
  );
}

const compare = (left: Guid, right: Guid): number =>
  Number(left.digits > right.digits) - Number(left.digits < right.digits);

export const guidType = declareType(
  'System',
  `readonly struct Guid : ${valueInterfaces('Guid')}`,
  {
    'Guid(string g)': parse,
    'static readonly Guid Empty': () => EMPTY,
    'static Guid NewGuid()': newGuid,
    'static Guid CreateVersion7()': createVersion7,
    'int Version { get; }': ({ digits }: Guid) => parseInt(digits[12], 16),
    'static Guid Parse(string input)': parse,
    'static bool TryParse(string input, out Guid result)': (text: string, result: Ref) =>
      tryParse(result, EMPTY, () => parse(text)),
    ...comparableMembers('Guid', compare, (guid) => guid.digits),
    ...relationalOperators('Guid', compare, 'left right', 'a b'),
    ...formattableMembers(format, 'provider', false),
  },
  { defaultValue: () => EMPTY },
);
