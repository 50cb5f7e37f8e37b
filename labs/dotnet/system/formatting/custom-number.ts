import { type Digits, fractionPart, roundDigits, shiftDigits, wholePart } from './digits';
import type { NumberConventions } from '../globalization/conventions';

type Token =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'digit' | 'point' }
  | { readonly kind: 'exponent'; readonly letter: string; readonly plus: boolean; readonly width: number };

/** One section of a picture format such as `#,##0.00`. */
interface Picture {
  readonly tokens: Token[];
  /** The `0` and `#` placeholders on each side of the point. */
  whole: string;
  fraction: string;
  grouped: boolean;
  shift: number;
  scientific: boolean;
}

const TOKEN = /'[^']*'?|"[^"]*"?|\\[^]?|[eE][+-]?0+|[^]/g;

/** Applies a custom numeric format, with its sections for positive, negative and zero values. */
export function formatPicture(
  number: Digits,
  format: string,
  signedZero: boolean,
  conventions: NumberConventions,
): string {
  const sections: string[][] = [[]];
  for (const piece of format.match(TOKEN) ?? []) {
    if (piece === ';') sections.push([]);
    else sections[sections.length - 1].push(piece);
  }
  const sectionOrFirst = (index: number): number => (sections[index]?.length ? index : 0);

  let section = sectionOrFirst(!number.digits ? 2 : number.negative ? 1 : 0);
  let picture = readPicture(sections[section]);
  const shifted = shiftDigits(number, picture.shift);
  const before = picture.scientific ? picture.whole.length : shifted.point;
  const rounded = roundDigits(shifted, before + picture.fraction.length);
  if (!rounded.digits) picture = readPicture(sections[(section = sectionOrFirst(2))]);

  const text = fill(picture, rounded, conventions);
  const signed = number.negative && section === 0 && text !== '' && (signedZero || rounded.digits !== '');
  return signed ? `-${text}` : text;
}

function readPicture(pieces: readonly string[]): Picture {
  const picture: Picture = {
    tokens: [],
    whole: '',
    fraction: '',
    grouped: false,
    shift: 0,
    scientific: false,
  };
  let afterPoint = false;
  let commas = 0;
  for (const piece of pieces) {
    if (piece === '0' || piece === '#') {
      picture.tokens.push({ kind: 'digit' });
      picture[afterPoint ? 'fraction' : 'whole'] += piece;
      if (!afterPoint && commas > 0) [picture.grouped, commas] = [true, 0];
    } else if (piece === '.') {
      if (!afterPoint) picture.tokens.push({ kind: 'point' });
      afterPoint = true;
    } else if (piece === ',') {
      if (picture.whole && !afterPoint) commas++;
    } else if (/^e./i.test(piece) && !picture.scientific) {
      picture.scientific = true;
      const width = piece.length - piece.indexOf('0');
      picture.tokens.push({ kind: 'exponent', letter: piece[0], plus: piece[1] === '+', width });
    } else {
      picture.shift += piece === '%' ? 2 : piece === '‰' ? 3 : 0;
      picture.tokens.push({ kind: 'text', text: piece.replace(/^\\|^(['"])([^]*?)\1?$/, '$2') });
    }
  }
  // Commas with no digit after them divide by a thousand each.
  picture.shift -= 3 * commas;
  return picture;
}

function fill(picture: Picture, rounded: Digits, conventions: NumberConventions): string {
  const exponent = picture.scientific && rounded.digits ? rounded.point - picture.whole.length : 0;
  const number = shiftDigits(rounded, -exponent);
  const whole = wholePart(number).padStart(picture.whole.replace(/^#+/, '').length, '0');
  const fraction = fractionPart(number).padEnd(picture.fraction.lastIndexOf('0') + 1, '0');

  let text = '';
  let written = 0;
  let placeholdersLeft = picture.whole.length;
  const writeWhole = (): void => {
    while (written < whole.length - placeholdersLeft) {
      text += whole[written++];
      if (picture.grouped && written < whole.length && (whole.length - written) % 3 === 0)
        text += conventions.NumberGroupSeparator;
    }
  };
  for (const token of picture.tokens) {
    switch (token.kind) {
      case 'text':
        text += token.text;
        break;
      case 'digit':
        if (--placeholdersLeft >= 0) writeWhole();
        else text += fraction[-placeholdersLeft - 1] ?? '';
        break;
      case 'point':
        writeWhole();
        if (fraction) text += conventions.NumberDecimalSeparator;
        break;
      case 'exponent':
        text += token.letter + (exponent < 0 ? '-' : token.plus ? '+' : '');
        text += String(Math.abs(exponent)).padStart(token.width, '0');
        break;
    }
  }
  return text;
}
