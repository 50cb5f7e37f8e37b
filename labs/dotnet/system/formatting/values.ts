import { type Routine, machine } from '../../kernel';
import {
  Box,
  type Enumeration,
  type RuntimeType,
  exception,
  required,
  toText,
  typeOf,
  unknownType,
  virtualMember,
} from '../../objects';
import { INTEGER_KINDS } from '../numeric-kinds';
import { readComposite } from './composite';
import { formatFloatingPoint, formatInteger } from './numbers';

const FORMAT = virtualMember<string | null>('IFormattable', 'ToString');
const BITS = new Map(INTEGER_KINDS.map(({ name, bits }) => [name, bits]));

/** The text of a value that needs no call to find it; undefined for any other. */
export function formatPrimitive(
  value: unknown,
  heldAs: RuntimeType,
  format: string | null,
  provider: unknown = null,
): string | undefined {
  if (typeof value === 'string') return value;
  if (value === null) return '';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value instanceof Box) return formatPrimitive(value.value, value.type, format, provider);
  if (typeof value !== 'number' && typeof value !== 'bigint') return undefined;

  const { name, enumeration } = typeOf(value, heldAs).definition;
  if (enumeration) return formatEnumeration(Number(value), enumeration, format);
  const bits = BITS.get(name);
  if (bits) return formatInteger(value, format, bits, provider);
  if (name === 'Char') return String.fromCharCode(Number(value));
  return formatFloatingPoint(Number(value), format, name === 'Single', provider);
}

/** One hole of an interpolated string or of a composite format. */
export function* formatValue(
  value: unknown,
  heldAs: RuntimeType,
  format: string | null = null,
  alignment = 0,
  provider: unknown = null,
): Routine<string> {
  const text =
    formatPrimitive(value, heldAs, format, provider) ??
    (FORMAT.isImplementedBy(value) ? yield* FORMAT.call(value, format, provider) : yield* toText(value)) ??
    '';
  if (alignment === 0) return text;
  machine.allocate(2 * Math.abs(alignment));
  return alignment < 0 ? text.padEnd(-alignment) : text.padStart(alignment);
}

/** `string.Format`. */
export function* formatComposite(
  format: string | null,
  args: readonly unknown[],
  provider: unknown = null,
): Routine<string> {
  let text = '';
  for (const part of readComposite(required(format, 'format'))) {
    if (typeof part === 'string') text += part;
    else if (part.index < args.length) {
      text += yield* formatValue(
        args[part.index],
        unknownType,
        part.format || null,
        part.alignment,
        provider,
      );
    } else {
      const message =
        'Index (zero based) must be greater than or equal to zero and less than the size of the argument list.';
      throw exception('FormatException', message);
    }
  }
  return text;
}

function formatEnumeration(value: number, enumeration: Enumeration, format: string | null): string {
  const { members, isFlags, underlying } = enumeration;
  const letter = (format || 'G').toUpperCase();
  if (letter === 'D') return String(value);
  if (letter === 'X') {
    const bits = BITS.get(underlying.name) ?? 32;
    return formatInteger(value, `X${bits / 4}`, bits);
  }
  if (letter !== 'G' && letter !== 'F') {
    const message = 'Format string can be only "G", "g", "X", "x", "F", "f", "D" or "d".';
    throw exception('FormatException', message);
  }
  const exact = members.find((member) => member.value === value);
  if (exact || !(isFlags || letter === 'F')) return exact?.name ?? String(value);

  const names: string[] = [];
  let rest = BigInt(value);
  for (const member of members.toSorted((first, second) => second.value - first.value)) {
    const bits = BigInt(member.value);
    if (bits === 0n || (rest & bits) !== bits) continue;
    names.unshift(member.name);
    rest &= ~bits;
  }
  return rest === 0n && names.length > 0 ? names.join(', ') : String(value);
}
