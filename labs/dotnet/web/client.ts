import { INFINITE, type Routine } from '../kernel';
import { declareType, type TypeDeclaration } from '../library/declare';
import { stored } from '../library/members';
import { combinations, family, type Members, namedOverloads, overloads, TOKEN } from '../library/overloads';
import {
  argumentOutOfRange,
  caught,
  DotnetObject,
  type Eventually,
  exception,
  type ExceptionObject,
  libraryType,
  objectDisposed,
  required,
  type RuntimeType,
  settle,
  virtualMember,
} from '../objects';
import { TimeSpan } from '../system/time-span';
import { libraryAsync } from '../tasks/awaiting/async-method';
import { awaitDetached } from '../tasks/awaiting/awaitable';
import { linkedSource } from '../tasks/cancellation/linking';
import { CancellationSource } from '../tasks/cancellation/source';
import { NO_TOKEN, type TokenObject } from '../tasks/cancellation/token';
import { isCancellation, tokenOf } from '../tasks/outcome';
import type { TaskObject } from '../tasks/task';
import { Headers } from './headers';
import { BODY_FORMS, type Content, HTTP, Method, Request, type Response } from './messages';
import type { Uri } from './uri';

const SEND = virtualMember<TaskObject>('HttpMessageHandler', 'SendAsync');
const DISPOSE = virtualMember<void>('HttpMessageHandler', 'Dispose(bool)');
export const RESPONSE = libraryType('HttpResponseMessage');
const SEND_ASYNC = `Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, ${TOKEN})`;
const HEADERS_READ = 1;
const DEFAULT_TIMEOUT_MILLISECONDS = 100_000;

const invalid = (message: string): ExceptionObject => exception('InvalidOperationException', message);

function cancellation(message: string, inner: ExceptionObject, token: unknown): ExceptionObject {
  return Object.assign(exception('TaskCanceledException', message, inner), { token });
}

export class Client extends DotnetObject {
  baseAddress: Uri | null = null;
  timeout = TimeSpan.fromMilliseconds(DEFAULT_TIMEOUT_MILLISECONDS);
  readonly headers = new Headers('Request');
  private pending = new CancellationSource();
  private hasStarted = false;
  private isDisposed = false;

  constructor(
    private readonly handler: DotnetObject,
    private readonly ownsHandler: boolean,
  ) {
    super(libraryType('HttpClient'));
  }

  configure(settings: Partial<Pick<Client, 'baseAddress' | 'timeout'>>): void {
    if (this.hasStarted)
      throw invalid(
        'This instance has already started one or more requests. Properties can only be modified before sending the first request.',
      );
    Object.assign(this, settings);
  }

  /** Sends a request, and gives a task for what `read` makes of the response. */
  send(
    api: string,
    request: Request,
    token: TokenObject,
    result: RuntimeType,
    read: (response: Response) => Eventually<unknown>,
    stopsAtHeaders = false,
  ): Routine<TaskObject> {
    if (this.isDisposed) throw objectDisposed(this.type.fullName);
    if (request.wasSent)
      throw invalid(
        'The request message was already sent. Cannot send the same request message multiple times.',
      );
    request.wasSent = this.hasStarted = true;
    if (!request.uri?.url) {
      if (!this.baseAddress)
        throw invalid(
          'An invalid request URI was provided. Either the request URI must be an absolute URI or BaseAddress must be set.',
        );
      request.uri = this.baseAddress.resolve(request.uri?.original ?? '');
    }
    request.headers.addMissing(this.headers);
    return libraryAsync(`HttpClient.${api}`, result, this.exchange(request, token, read, stopsAtHeaders));
  }

  cancelPending(): Routine {
    const { pending } = this;
    this.pending = new CancellationSource();
    return pending.cancel('HttpClient.CancelPendingRequests');
  }

  *dispose(): Routine {
    if (this.isDisposed) return;
    this.isDisposed = true;
    yield* this.cancelPending();
    if (this.ownsHandler) yield* DISPOSE.call(this.handler, true);
  }

  private *exchange(
    request: Request,
    token: TokenObject,
    read: (response: Response) => Eventually<unknown>,
    stopsAtHeaders: boolean,
  ): Routine<unknown> {
    const { pending, timeout } = this;
    const source = linkedSource([token, pending.token]);
    source.cancelAfter(Math.trunc(timeout.totalMilliseconds), 'HttpClient.Timeout');
    try {
      const response = (yield* awaitDetached(
        yield* SEND.call(this.handler, request, source.token),
      )) as Response | null;
      if (!response) throw invalid('Handler did not return a response message.');
      // The timeout covers only as much of the body as is read here.
      if (!stopsAtHeaders) yield* response.content.buffer(source.token);
      return yield* settle(read(response));
    } catch (thrown) {
      const failure = caught(thrown);
      if (!isCancellation(failure) || !source.isRequested) throw failure;
      if (token.isCancellationRequested)
        throw tokenOf(failure) === token ? failure : cancellation(failure.message, failure, token);
      if (pending.isRequested) throw failure;
      throw cancellation(
        `The request was canceled due to the configured HttpClient.Timeout of ${timeout.totalMilliseconds / 1000} seconds elapsing.`,
        exception('TimeoutException', failure.message, failure),
        failure.token,
      );
    } finally {
      yield* source.dispose();
    }
  }
}

export interface CallArguments {
  readonly self: Client;
  readonly requestUri: Uri | string | null;
  readonly request?: Request | null;
  readonly content?: Content | null;
  readonly completionOption?: number;
  readonly cancellationToken?: TokenObject;
}

export const ADDRESSES = ['string requestUri', 'Uri requestUri'];
const COMPLETION = ['', 'HttpCompletionOption completionOption'];

export function requestFor(
  verb: string,
  { requestUri, content = null }: Pick<CallArguments, 'requestUri' | 'content'>,
): Request {
  return Object.assign(new Request(new Method(verb.toUpperCase()), requestUri), { content });
}

function sendingMembers(verb: string, ...parameters: string[][]): Members {
  const api = `${verb}Async`;
  return namedOverloads(
    `Task<HttpResponseMessage> ${api}`,
    combinations(...parameters, ['', TOKEN]),
    (named: CallArguments) => {
      const request =
        named.request === undefined ? requestFor(verb, named) : required(named.request, 'request');
      return named.self.send(
        api,
        request,
        named.cancellationToken ?? NO_TOKEN,
        RESPONSE,
        (response) => response,
        named.completionOption === HEADERS_READ,
      );
    },
  );
}

class Delegating extends DotnetObject {
  inner: DotnetObject | null = null;
}

/** A client works only through a handler that the program supplies: there is no network. */
export const clientTypes: readonly TypeDeclaration[] = [
  declareType(HTTP, 'enum HttpCompletionOption { ResponseContentRead, ResponseHeadersRead }'),
  declareType(
    HTTP,
    'abstract class HttpMessageHandler : IDisposable',
    {
      'protected HttpMessageHandler()': () => {},
      [`protected abstract ${SEND_ASYNC}`]: null,
      'protected virtual void Dispose(bool disposing)': () => {},
      'void Dispose()': (self: DotnetObject) => DISPOSE.start(self, true),
    },
    { create: () => new DotnetObject(libraryType('HttpMessageHandler')) },
  ),
  declareType(
    HTTP,
    'abstract class DelegatingHandler : HttpMessageHandler',
    overloads({
      'protected DelegatingHandler(~HttpMessageHandler innerHandler)': (
        self: Delegating,
        inner: DotnetObject | null = null,
      ) => void (self.inner = inner),
      'HttpMessageHandler InnerHandler { get; set; }': stored<Delegating>('inner'),
      [`protected override ${SEND_ASYNC}`]: ({ inner }: Delegating, request: Request, token: TokenObject) => {
        if (!inner) throw invalid('The inner handler has not been assigned.');
        return SEND.start(inner, request, token);
      },
      'protected override void Dispose(bool disposing)': ({ inner }: Delegating) =>
        inner && DISPOSE.start(inner, true),
    }),
    { create: () => new Delegating(libraryType('DelegatingHandler')) },
  ),
  declareType(
    HTTP,
    'class HttpClient : IDisposable',
    overloads({
      'new HttpClient(HttpMessageHandler handler, ~bool disposeHandler)': (
        handler: DotnetObject | null,
        ownsHandler = true,
      ) => new Client(required(handler, 'handler'), ownsHandler),
      'Uri BaseAddress { get; set; }': {
        get: (self: Client) => self.baseAddress,
        set: (self: Client, baseAddress: Uri | null) => self.configure({ baseAddress }),
      },
      'TimeSpan Timeout { get; set; }': {
        get: (self: Client) => self.timeout,
        set: (self: Client, timeout: TimeSpan) => {
          if (timeout.ticks <= 0n && timeout.totalMilliseconds !== INFINITE)
            throw argumentOutOfRange('value');
          self.configure({ timeout });
        },
      },
      'HttpRequestHeaders DefaultRequestHeaders { get; }': (self: Client) => self.headers,
      ...sendingMembers('Send', ['HttpRequestMessage request'], COMPLETION),
      ...sendingMembers('Get', ADDRESSES, COMPLETION),
      ...sendingMembers('Delete', ADDRESSES),
      ...family(['Post', 'Put', 'Patch'], (verb) => sendingMembers(verb, ADDRESSES, ['HttpContent content'])),
      ...family(BODY_FORMS, ([name, written, type, read]) =>
        namedOverloads(
          `Task<${written}> Get${name}Async`,
          combinations(ADDRESSES, ['', TOKEN]),
          (named: CallArguments) =>
            named.self.send(
              `Get${name}Async`,
              requestFor('Get', named),
              named.cancellationToken ?? NO_TOKEN,
              type,
              (response) => read(response.ensureSuccess().content),
              name === 'Stream',
            ),
        ),
      ),
      'void CancelPendingRequests()': (self: Client) => self.cancelPending(),
      'void Dispose()': (self: Client) => self.dispose(),
    }),
    { access: 'synchronising' },
  ),
];
