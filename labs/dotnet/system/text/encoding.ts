import { machine } from '../../kernel';
import { type TypeDeclaration, declareType } from '../../library/declare';
import { notModelled } from '../../library/not-modelled';
import { overloads } from '../../library/overloads';
import {
  type ArrayObject,
  DotnetObject,
  arrayOf,
  byteType,
  libraryType,
  required,
  charType,
} from '../../objects';
import { BYTES_PER_ELEMENT } from '../../objects/arrays';
import { nonNegative } from '../arguments';
import { type Slice, sliceOfBuffer } from '../slice';
import { codesOf, textOf } from './characters';

type Bytes = ArrayObject<number>;

const WIDEST_CHARACTER = '\uffff';
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Turns bytes into text piece by piece, keeping back the start of a character until its end comes. */
export type Decoder = (bytes: readonly number[], isLast: boolean) => string;

export class Encoding extends DotnetObject {
  constructor(
    typeName: string,
    readonly webName: string,
    readonly preamble: readonly number[],
    readonly encode: (text: string) => number[],
    readonly createDecoder: () => Decoder,
  ) {
    super(libraryType(typeName));
  }
}

class DecoderObject extends DotnetObject {
  constructor(private readonly decode: Decoder) {
    super(libraryType('Decoder'));
  }

  decodeInto(bytes: Slice<number>, chars: Slice<number>, isLast: boolean): number {
    return chars.write(codesOf(this.decode(bytes.toItems(), isLast)));
  }
}

function unicodeDecoder(label: string): () => Decoder {
  return () => {
    const decoder = new TextDecoder(label, { ignoreBOM: true });
    return (bytes, isLast) => decoder.decode(Uint8Array.from(bytes), { stream: !isLast });
  };
}

/** Copied in a loop, which is several times quicker than spreading a typed array. */
function encodeUtf8(text: string): number[] {
  machine.requireRoom(BYTES_PER_ELEMENT * text.length);
  const encoded = new TextEncoder().encode(text);
  const bytes = new Array<number>(encoded.length);
  for (let index = 0; index < encoded.length; index++) bytes[index] = encoded[index];
  return bytes;
}

function utf8(withMark: boolean): Encoding {
  return new Encoding(
    'UTF8Encoding',
    'utf-8',
    withMark ? [0xef, 0xbb, 0xbf] : [],
    encodeUtf8,
    unicodeDecoder('utf-8'),
  );
}

/** It is the lenient one for valid text. The exceptions that it throws for anything else are left out. */
function strictUtf8(withMark: boolean): Encoding {
  const refuse = (): never => notModelled('Invalid text in a UTF8Encoding that throws on it');
  const encode = (text: string): number[] => (LONE_SURROGATE.test(text) ? refuse() : encodeUtf8(text));
  const createDecoder = (): Decoder => {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });
    return (bytes, isLast) => {
      try {
        return decoder.decode(Uint8Array.from(bytes), { stream: !isLast });
      } catch {
        return refuse();
      }
    };
  };
  return new Encoding('UTF8Encoding', 'utf-8', utf8(withMark).preamble, encode, createDecoder);
}

function singleByte(webName: string, most: number): Encoding {
  const fit = (code: number): number => (code > most ? '?'.charCodeAt(0) : code);
  return new Encoding(
    'Encoding',
    webName,
    [],
    (text) => codesOf(text).map(fit),
    () => (bytes) => textOf(bytes.map(fit)),
  );
}

export const UTF8 = utf8(true);
export const UTF8_WITHOUT_MARK = utf8(false);
export const UTF16 = new Encoding(
  'Encoding',
  'utf-16',
  [0xff, 0xfe],
  (text) => codesOf(text).flatMap((code) => [code & 0xff, code >> 8]),
  unicodeDecoder('utf-16le'),
);
const ASCII = singleByte('us-ascii', 0x7f);
const LATIN1 = singleByte('iso-8859-1', 0xff);

const decode = (self: Encoding, bytes: Slice<number>): string => self.createDecoder()(bytes.toItems(), true);

export const encodingTypes: readonly TypeDeclaration[] = [
  declareType(
    'System.Text',
    'abstract class Encoding',
    overloads({
      'static Encoding UTF8 { get; }': () => UTF8,
      'static Encoding Default { get; }': () => UTF8_WITHOUT_MARK,
      'static Encoding Unicode { get; }': () => UTF16,
      'static Encoding ASCII { get; }': () => ASCII,
      'static Encoding Latin1 { get; }': () => LATIN1,
      'string WebName { get; }': (self: Encoding) => self.webName,
      'byte[] GetPreamble()': (self: Encoding) => arrayOf(byteType, [...self.preamble]),
      'int GetByteCount(string s)': (self: Encoding, text: string | null) =>
        self.encode(required(text, 's')).length,
      'int GetMaxByteCount(int charCount)': (self: Encoding, count: number) =>
        // There is room for a surrogate left over from an earlier call.
        (nonNegative(count, 'charCount') + 1) * self.encode(WIDEST_CHARACTER).length,
      'byte[] GetBytes(string s)': (self: Encoding, text: string | null) =>
        arrayOf(byteType, self.encode(required(text, 's'))),
      'byte[] GetBytes(char[] chars, ~int index, +int count)': (
        self: Encoding,
        chars: Bytes,
        index?: number,
        count?: number,
      ) => arrayOf(byteType, self.encode(textOf(sliceOfBuffer(chars, index, count).toItems()))),
      'int GetBytes(string s, int charIndex, int charCount, byte[] bytes, int byteIndex)': (
        self: Encoding,
        text: string | null,
        start: number,
        count: number,
        bytes: Bytes | null,
        at: number,
      ) => {
        const chars = sliceOfBuffer(arrayOf(charType, codesOf(required(text, 's'))), start, count);
        return sliceOfBuffer(required(bytes, 'bytes'), at).write(self.encode(textOf(chars.toItems())));
      },
      'int GetBytes(ReadOnlySpan<char> chars, Span<byte> bytes)': (
        self: Encoding,
        chars: Slice<number>,
        bytes: Slice,
      ) => bytes.write(self.encode(textOf(chars.toItems()))),
      'string GetString(byte[] bytes, ~int index, +int count)': (
        self: Encoding,
        bytes: Bytes | null,
        index?: number,
        count?: number,
      ) => decode(self, sliceOfBuffer(required(bytes, 'bytes'), index, count)),
      'char[] GetChars(byte[] bytes)': (self: Encoding, bytes: Bytes | null) =>
        arrayOf(charType, codesOf(decode(self, sliceOfBuffer(required(bytes, 'bytes'))))),
      'string GetString(ReadOnlySpan<byte> bytes)': decode,
      'Decoder GetDecoder()': (self: Encoding) => new DecoderObject(self.createDecoder()),
      'int GetMaxCharCount(int byteCount)': (self: Encoding, count: number) =>
        self === UTF16 ? Math.ceil(count / 2) + 1 : self.webName === 'utf-8' ? count + 1 : count,
    }),
  ),
  declareType(
    'System.Text',
    'abstract class Decoder',
    overloads({
      'int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex, ~bool flush)': (
        self: DecoderObject,
        bytes: Bytes,
        start: number,
        count: number,
        chars: Bytes,
        at: number,
        isLast = false,
      ) => self.decodeInto(sliceOfBuffer(bytes, start, count), sliceOfBuffer(chars, at), isLast),
      'int GetChars(ReadOnlySpan<byte> bytes, Span<char> chars, bool flush)': (
        self: DecoderObject,
        bytes: Slice<number>,
        chars: Slice<number>,
        isLast: boolean,
      ) => self.decodeInto(bytes, chars, isLast),
    }),
  ),
  declareType(
    'System.Text',
    'class UTF8Encoding : Encoding',
    overloads({
      'new UTF8Encoding(~bool encoderShouldEmitUTF8Identifier, ~bool throwOnInvalidBytes)': (
        withMark = false,
        isStrict = false,
      ) => (isStrict ? strictUtf8 : utf8)(withMark),
    }),
  ),
];
