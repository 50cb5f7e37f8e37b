import { declareType, type TypeDeclaration } from '../library/declare';
import { family, overloads } from '../library/overloads';
import {
  argumentOutOfRange,
  arrayOf,
  declareException,
  DotnetObject,
  exception,
  libraryType,
  primitiveHash,
  type Ref,
  required,
  stringType,
} from '../objects';

export enum UriKind {
  RelativeOrAbsolute,
  Absolute,
  Relative,
}

const DEFAULT_PORTS: Partial<Record<string, number>> = {
  'http:': 80,
  'https:': 443,
  'ws:': 80,
  'wss:': 443,
  'ftp:': 21,
};

export function escapeData(text: string): string {
  const escape = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return [...new TextEncoder().encode(text)]
    .map((byte) => String.fromCharCode(byte).replace(/[^\w.~-]/, escape(byte)))
    .join('');
}

function unescape(text: string, decode = decodeURIComponent): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => {
    try {
      return decode(run);
    } catch {
      return run;
    }
  });
}

export class Uri extends DotnetObject {
  /** `url` is null if the address is relative. */
  constructor(
    readonly original: string,
    readonly url: URL | null,
  ) {
    super(libraryType('Uri'));
  }

  get absolute(): URL {
    if (!this.url)
      throw exception('InvalidOperationException', 'This operation is not supported for a relative URI.');
    return this.url;
  }

  get text(): string {
    return this.url ? unescape(this.url.href, decodeURI) : this.original;
  }

  /** A fragment plays no part in equality. */
  get key(): string {
    return this.url ? this.url.href.split('#')[0] : this.original;
  }

  resolve(relative: string): Uri {
    if (!this.url) throw argumentOutOfRange('baseUri');
    return parseUri(URL.canParse(relative, this.url) ? new URL(relative, this.url).href : relative);
  }
}

/** The address, or what is wrong with it. */
function readUri(text: string, kind: UriKind): Uri | string {
  if (!/^\s*[a-z][a-z\d+.-]+:/i.test(text)) {
    if (kind !== UriKind.Absolute) return new Uri(text, null);
    if (text.startsWith('/')) return new Uri(text, new URL(`file://${text}`));
    return text === ''
      ? 'Invalid URI: The URI is empty.'
      : 'Invalid URI: The format of the URI could not be determined.';
  }
  if (kind === UriKind.Relative)
    return "A relative URI cannot be created because the 'uriString' parameter represents an absolute URI.";
  return URL.canParse(text) ? new Uri(text, new URL(text)) : 'Invalid URI: The hostname could not be parsed.';
}

export function parseUri(text: string | null, kind = UriKind.Absolute): Uri {
  const uri = readUri(required(text, 'uriString'), kind);
  if (typeof uri === 'string') throw exception('UriFormatException', uri);
  return uri;
}

const PARTS: Record<string, (url: URL) => string> = {
  AbsoluteUri: (url) => url.href,
  Scheme: (url) => url.protocol.slice(0, -1),
  Host: (url) => url.hostname,
  Authority: (url) => url.host,
  AbsolutePath: (url) => url.pathname,
  LocalPath: (url) => unescape(url.pathname),
  Query: (url) => url.search,
  PathAndQuery: (url) => url.pathname + url.search,
  Fragment: (url) => url.hash,
};

const same = (left: Uri | null, right: Uri | null): boolean => left?.key === right?.key;

export const uriTypes: readonly TypeDeclaration[] = [
  declareType('System', 'enum UriKind { RelativeOrAbsolute, Absolute, Relative }'),
  declareException('System', 'UriFormatException', 'FormatException', null, {}),
  declareType(
    'System',
    'class Uri',
    overloads({
      'new Uri(string uriString, ~UriKind uriKind)': parseUri,
      'Uri(Uri baseUri, string relativeUri)': (base: Uri | null, relative: string | null) =>
        required(base, 'baseUri').resolve(relative ?? ''),
      'Uri(Uri baseUri, Uri relativeUri)': (base: Uri | null, relative: Uri) =>
        required(base, 'baseUri').resolve(relative.original),
      'static bool TryCreate(string uriString, UriKind uriKind, out Uri result)': (
        text: string | null,
        kind: UriKind,
        result: Ref,
      ) => {
        const uri = text === null ? null : readUri(text, kind);
        result.set(uri instanceof Uri ? uri : null);
        return uri instanceof Uri;
      },
      'static string EscapeDataString(string stringToEscape)': (text: string | null) =>
        escapeData(required(text, 'stringToEscape')),
      'static string UnescapeDataString(string stringToUnescape)': (text: string | null) =>
        unescape(required(text, 'stringToUnescape')),
      ...family(Object.entries(PARTS), ([name, read]) => ({
        [`string ${name} { get; }`]: (self: Uri) => read(self.absolute),
      })),
      'int Port { get; }': ({ absolute: url }: Uri) =>
        url.port ? Number(url.port) : (DEFAULT_PORTS[url.protocol] ?? -1),
      'string[] Segments { get; }': (self: Uri) =>
        arrayOf(stringType, self.absolute.pathname.split(/(?<=\/)/)),
      'bool IsAbsoluteUri { get; }': (self: Uri) => self.url !== null,
      'string OriginalString { get; }': (self: Uri) => self.original,
      'override string ToString()': (self: Uri) => self.text,
      'override int GetHashCode()': (self: Uri) => primitiveHash(self.key),
      'override bool Equals(object comparand)': (self: Uri, other: unknown) =>
        other instanceof Uri && same(self, other),
      'static bool operator ==(Uri uri1, Uri uri2)': same,
      'static bool operator !=(Uri uri1, Uri uri2)': (left: Uri | null, right: Uri | null) =>
        !same(left, right),
    }),
  ),
];
