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
  settle,
} from '../objects';
import { setMessage, usualConstructors } from '../objects/declarations/exceptions';
import { type Encoding, UTF8 } from '../system/text/encoding';
import { type TokenObject, NO_TOKEN } from '../tasks/cancellation/token';
import { Headers } from './headers';
import { reasonPhrase } from './status-codes';
import { parseUri, type Uri, UriKind, escapeData } from './uri';
import type { Pair } from '../collections/key-value-pair';
import type { Routine } from '../kernel';
import { awaiting, readToEnd, STREAM } from '../io/stream-calls';
import { COPY_BUFFER_SIZE } from '../io/stream-copying';
import { libraryAsync } from '../tasks/awaiting/async-method';
import type { TaskObject } from '../tasks/task';

export const HTTP = 'System.Net.Http';
const OK = 200;

export class Content extends DotnetObject {
  isDisposed = false;
  /** The stream of a StreamContent, until it has been buffered. */
  unread: DotnetObject | null = null;
  readonly headers = new Headers('Content');

  constructor(
    typeName: string,
    private data: readonly number[],
    private readonly encoding: Encoding = UTF8,
  ) {
    super(libraryType(typeName));
    this.headers.add('Content-Length', String(data.length));
  }

  ofType(contentType: string): this {
    this.headers.add('Content-Type', contentType);
    return this;
  }

  /** Takes in any of the body that has yet to arrive. */
  *buffer(token: TokenObject): Routine {
    if (!this.unread) return;
    this.data = yield* readToEnd(this.unread, awaiting(token));
    this.unread = null;
    this.headers.replace('Content-Length', String(this.data.length));
  }

  *readAsync(
    type: RuntimeType | null,
    read: () => Eventually<unknown>,
    token = NO_TOKEN,
  ): Routine<TaskObject> {
    if (!this.unread) return yield* completeAtOnce(type, read, token);
    return yield* libraryAsync('HttpContent.LoadIntoBufferAsync', type, this.bufferAndRead(read, token));
  }

  private *bufferAndRead(read: () => Eventually<unknown>, token: TokenObject): Routine<unknown> {
    yield* this.buffer(token);
    return yield* settle(read());
  }

  dispose(): Eventually<void> {
    this.isDisposed = true;
    if (this.unread) return STREAM.close.start(this.unread);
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

function* streamContent(stream: DotnetObject | null): Routine<Content> {
  const content = Object.assign(new Content('StreamContent', []), { unread: required(stream, 'content') });
  const length = (yield* STREAM.canSeek.call(stream))
    ? (yield* STREAM.length.call(stream)) - (yield* STREAM.position.call(stream))
    : undefined;
  content.headers.replace('Content-Length', length?.toString());
  return content;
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
  ['Stream', 'Stream', libraryType('Stream'), (content) => content.unread ?? memoryStreamOver(content.bytes)],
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

function disposeContent({ content }: Request | Response): Eventually<void> {
  return content?.dispose();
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
          name === 'Stream'
            ? completeAtOnce(type, () => read(self), token)
            : self.readAsync(type, () => read(self), token),
      })),
      [`Task CopyToAsync(Stream stream, ~${TOKEN})`]: (
        self: Content,
        destination: DotnetObject,
        token = NO_TOKEN,
      ) =>
        STREAM.copyToAsync.start(
          self.unread ?? memoryStreamOver(self.bytes),
          destination,
          COPY_BUFFER_SIZE,
          token,
        ),
      'HttpContentHeaders Headers { get; }': (self: Content) => self.headers,
      'void Dispose()': (self: Content) => self.dispose(),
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
  declareType(HTTP, 'class StreamContent : HttpContent', { 'StreamContent(Stream content)': streamContent }),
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
