import { completeAtOnce } from '../io/completion';
import { memoryStreamOver } from '../io/memory-stream';
import { declareType, type TypeDeclaration } from '../library/declare';
import { stored } from '../library/members';
import { family, overloads, TOKEN } from '../library/overloads';
import {
  type ArrayObject,
  arrayOf,
  arrayType,
  byteType,
  declareException,
  DotnetObject,
  type Eventually,
  exception,
  type ExceptionObject,
  libraryType,
  objectDisposed,
  primitiveHash,
  required,
  type RuntimeType,
  stringType,
  enumerate,
} from '../objects';
import { setMessage, usualConstructors } from '../objects/declarations/exceptions';
import { type Encoding, UTF8 } from '../system/text/encoding';
import type { TokenObject } from '../tasks/cancellation/token';
import { Headers } from './headers';
import { reasonPhrase } from './status-codes';
import { parseUri, type Uri, UriKind, escapeData } from './uri';
import type { Pair } from '../collections/key-value-pair';
import type { Routine } from '../kernel';

export const HTTP = 'System.Net.Http';
const OK = 200;

export class Content extends DotnetObject {
  isDisposed = false;
  readonly headers = new Headers('Content');

  constructor(
    typeName: string,
    private readonly data: readonly number[],
    private readonly encoding: Encoding = UTF8,
  ) {
    super(libraryType(typeName));
    this.headers.add('Content-Length', String(data.length));
  }

  ofType(contentType: string): this {
    this.headers.add('Content-Type', contentType);
    return this;
  }

  get bytes(): ArrayObject<number> {
    if (this.isDisposed) throw objectDisposed(this.type.fullName);
    return arrayOf(byteType, [...this.data]);
  }

  get text(): string {
    return this.encoding.createDecoder()(this.bytes.items, true);
  }
}

export function textContent(
  text: string | null,
  given?: Encoding | null,
  mediaType?: string | null,
): Content {
  const encoding = given ?? UTF8;
  const content = new Content('StringContent', encoding.encode(required(text, 'content')), encoding);
  return content.ofType(`${mediaType ?? 'text/plain'}; charset=${encoding.webName}`);
}

function* formContent(pairs: unknown): Routine<Content> {
  const encode = (text: unknown): string => escapeData((text as string | null) ?? '').replaceAll('%20', '+');
  const fields = (yield* enumerate<Pair>(required(pairs, 'nameValueCollection'))).map(
    ({ key, value }) => `${encode(key)}=${encode(value)}`,
  );
  return new Content('FormUrlEncodedContent', UTF8.encode(fields.join('&'))).ofType(
    'application/x-www-form-urlencoded',
  );
}

/** The forms in which a body can be read: name, C# type, run-time type and reader. */
export const BODY_FORMS: readonly (readonly [
  string,
  string,
  RuntimeType,
  (content: Content) => Eventually<unknown>,
])[] = [
  ['String', 'string', stringType, (content) => content.text],
  ['ByteArray', 'byte[]', arrayType(byteType), (content) => content.bytes],
  ['Stream', 'Stream', libraryType('Stream'), (content) => memoryStreamOver(content.bytes)],
];

export class Method extends DotnetObject {
  constructor(readonly name: string) {
    super(libraryType('HttpMethod'));
  }
}

export class Request extends DotnetObject {
  content: Content | null = null;
  wasSent = false;
  uri: Uri | null;
  readonly headers = new Headers('Request');

  constructor(
    public method = new Method('GET'),
    address: Uri | string | null = null,
  ) {
    super(libraryType('HttpRequestMessage'));
    this.uri = typeof address === 'string' ? parseUri(address, UriKind.RelativeOrAbsolute) : address;
  }
}

export class Response extends DotnetObject {
  content = new Content('HttpContent', []);
  request: Request | null = null;
  reason: string | null = null;
  readonly headers = new Headers('Response');

  constructor(public status = OK) {
    super(libraryType('HttpResponseMessage'));
  }

  get isSuccess(): boolean {
    return this.status >= 200 && this.status <= 299;
  }

  get phrase(): string | null {
    return this.reason ?? reasonPhrase(this.status);
  }

  ensureSuccess(): this {
    if (this.isSuccess) return this;
    const phrase = this.phrase ? ` (${this.phrase})` : '';
    const failure = exception(
      'HttpRequestException',
      `Response status code does not indicate success: ${this.status}${phrase}.`,
    );
    failure.properties.StatusCode = this.status;
    throw failure;
  }
}

function disposeContent({ content }: Request | Response): void {
  if (content) content.isDisposed = true;
}

const sameMethod = (left: Method | null, right: Method | null): boolean =>
  left?.name.toUpperCase() === right?.name.toUpperCase();

export const messageTypes: readonly TypeDeclaration[] = [
  declareException(HTTP, 'HttpRequestException', 'Exception', null, {
    ...usualConstructors('HttpRequestException'),
    'HttpRequestException(string message, Exception inner, HttpStatusCode? statusCode)': (
      self: ExceptionObject,
      message: string | null,
      inner: ExceptionObject | null,
      status: number | null,
    ) => {
      setMessage(self, message, inner);
      self.properties.StatusCode = status;
    },
    'HttpStatusCode? StatusCode { get; }': (self: ExceptionObject) => self.properties.StatusCode ?? null,
  }),
  declareType(HTTP, 'class HttpMethod', {
    'HttpMethod(string method)': (name: string) => new Method(name),
    ...family(['Get', 'Post', 'Put', 'Delete', 'Patch', 'Head'], (name) => ({
      [`static HttpMethod ${name} { get; }`]: () => new Method(name.toUpperCase()),
    })),
    'string Method { get; }': (self: Method) => self.name,
    'override string ToString()': (self: Method) => self.name,
    'override int GetHashCode()': (self: Method) => primitiveHash(self.name.toUpperCase()),
    'override bool Equals(object obj)': (self: Method, other: unknown) =>
      other instanceof Method && sameMethod(self, other),
    'static bool operator ==(HttpMethod left, HttpMethod right)': sameMethod,
    'static bool operator !=(HttpMethod left, HttpMethod right)': (left: Method, right: Method) =>
      !sameMethod(left, right),
  }),
  declareType(
    HTTP,
    'abstract class HttpContent : IDisposable',
    overloads({
      ...family(BODY_FORMS, ([name, written, type, read]) => ({
        [`Task<${written}> ReadAs${name}Async(~${TOKEN})`]: (self: Content, token?: TokenObject) =>
          completeAtOnce(type, () => read(self), token),
      })),
      'HttpContentHeaders Headers { get; }': (self: Content) => self.headers,
      'void Dispose()': (self: Content) => void (self.isDisposed = true),
    }),
  ),
  declareType(HTTP, 'class ByteArrayContent : HttpContent', {
    'ByteArrayContent(byte[] content)': (bytes: ArrayObject<number> | null) =>
      new Content('ByteArrayContent', required(bytes, 'content').items),
  }),
  declareType(HTTP, 'class StringContent : ByteArrayContent', {
    'StringContent(string content)': textContent,
    ...overloads({ 'new StringContent(string content, Encoding encoding, ~string mediaType)': textContent }),
  }),
  declareType(HTTP, 'class FormUrlEncodedContent : ByteArrayContent', {
    'FormUrlEncodedContent(IEnumerable<KeyValuePair<string, string>> nameValueCollection)': formContent,
  }),
  declareType(HTTP, 'class HttpRequestMessage : IDisposable', {
    'HttpRequestMessage()': () => new Request(),
    ...family(['string', 'Uri'], (type) => ({
      [`HttpRequestMessage(HttpMethod method, ${type} requestUri)`]: (
        method: Method,
        address: Uri | string | null,
      ) => new Request(method, address),
    })),
    'HttpMethod Method { get; set; }': stored<Request>('method'),
    'Uri RequestUri { get; set; }': stored<Request>('uri'),
    'HttpContent Content { get; set; }': stored<Request>('content'),
    'HttpRequestHeaders Headers { get; }': (self: Request) => self.headers,
    'void Dispose()': disposeContent,
  }),
  declareType(
    HTTP,
    'class HttpResponseMessage : IDisposable',
    overloads({
      'new HttpResponseMessage(~HttpStatusCode statusCode)': (status?: number) => new Response(status),
      'HttpStatusCode StatusCode { get; set; }': stored<Response>('status'),
      'string ReasonPhrase { get; set; }': {
        ...stored<Response>('reason'),
        get: (self: Response) => self.phrase,
      },
      'HttpContent Content { get; set; }': stored<Response>('content'),
      'HttpRequestMessage RequestMessage { get; set; }': stored<Response>('request'),
      'HttpResponseHeaders Headers { get; }': (self: Response) => self.headers,
      'bool IsSuccessStatusCode { get; }': (self: Response) => self.isSuccess,
      'HttpResponseMessage EnsureSuccessStatusCode()': (self: Response) => self.ensureSuccess(),
      'void Dispose()': disposeContent,
    }),
  ),
];
