import { type ExceptionObject, exception } from '../../objects';

export interface FormatItem {
  readonly index: number;
  readonly alignment: number;
  readonly format: string | null;
}

const ITEM_START = /(\d*) *(?:(, *-?)(\d*) *)?(?::([^{}]*))?/y;

/** Splits a format such as `{0,5:F1} ms` into its text and its items. */
export function* readComposite(format: string): Generator<string | FormatItem, void, void> {
  let offset = 0;
  while (offset < format.length) {
    const start = offset;
    while (offset < format.length && format[offset] !== '{' && format[offset] !== '}') offset++;
    yield format.slice(start, offset);
    if (offset === format.length) return;

    const brace = format[offset++];
    if (offset === format.length) throw malformed(offset, ENDS_EARLY);
    if (format[offset] === brace) {
      yield format[offset++];
      continue;
    }
    if (brace === '}')
      throw malformed(offset, 'Unexpected closing brace without a corresponding opening brace.');

    ITEM_START.lastIndex = offset;
    const [item, index, comma = '', width = '0', itemFormat = null] = ITEM_START.exec(format) ?? [''];
    if (!index) throw malformed(offset, 'Expected an ASCII digit.');
    offset += item.length;
    if (!width) throw malformed(offset, 'Expected an ASCII digit.');
    if (format[offset] !== '}') throw malformed(offset, ENDS_EARLY);
    offset++;
    yield {
      index: Number(index),
      alignment: Number(width) * (comma.endsWith('-') ? -1 : 1),
      format: itemFormat,
    };
  }
}

const ENDS_EARLY = 'Format item ends prematurely.';

function malformed(offset: number, reason: string): ExceptionObject {
  const message = `Input string was not in a correct format. Failure to parse near offset ${offset}. ${reason}`;
  return exception('FormatException', message);
}
