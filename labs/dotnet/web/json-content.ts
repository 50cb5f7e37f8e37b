import { readJson } from '../json/reading';
import { type JsonOptions, WEB_OPTIONS } from '../json/options';
import { writeJson } from '../json/writing';
import type { Routine } from '../kernel';
import { declareType, type TypeDeclaration, type Implementation } from '../library/declare';
import { family, type Members, OPTIONAL_TOKEN, TOKEN } from '../library/overloads';
import { type TypeArguments, type DotnetObject, libraryType, toText } from '../objects';
import { type TokenObject } from '../tasks/cancellation/token';
import { ADDRESSES, type Client, requestFor, RESPONSE } from './client';
import { type Content, textContent } from './messages';
import type { Uri } from './uri';

const JSON_NAMESPACE = 'System.Net.Http.Json';

const OPTIONS = 'JsonSerializerOptions options';

/** Two overloads of a generic method: one ends with options and a token, the other with only a token. */
function withOptions(head: string, options: string, loneToken: string, body: Implementation): Members {
  return {
    [`${head}, ${options}, ${OPTIONAL_TOKEN})`]: body,
    [`${head}, ${loneToken})`]: (...args: unknown[]) => body(...(args.toSpliced(-2, 0, null) as never[])),
  };
}

function clientMembers(address: string): Members {
  return {
    ...withOptions(
      `static Task<TValue> GetFromJsonAsync<TValue>(this HttpClient client, ${address}`,
      OPTIONS,
      OPTIONAL_TOKEN,
      (
        client: Client,
        requestUri: Uri | string,
        options: JsonOptions | null,
        token: TokenObject,
        { TValue }: TypeArguments,
      ) =>
        client.send('GetFromJsonAsync', requestFor('Get', { requestUri }), token, TValue, (response) =>
          readJson(response.ensureSuccess().content.text, TValue, options ?? WEB_OPTIONS),
        ),
    ),
    ...family(['Post', 'Put'], (verb) => {
      function* send(
        client: Client,
        requestUri: Uri | string,
        value: unknown,
        options: JsonOptions | null,
        token: TokenObject,
        { TValue }: TypeArguments,
      ): Routine<unknown> {
        const content = textContent(
          yield* writeJson(value, TValue, options ?? WEB_OPTIONS),
          null,
          'application/json',
        );
        return yield* client.send(
          `${verb}AsJsonAsync`,
          requestFor(verb, { requestUri, content }),
          token,
          RESPONSE,
          (response) => response,
        );
      }
      const head = `static Task<HttpResponseMessage> ${verb}AsJsonAsync<TValue>(this HttpClient client, ${address}, TValue value`;
      return withOptions(head, `${OPTIONS} = null`, TOKEN, send);
    }),
  };
}

export const jsonContentTypes: readonly TypeDeclaration[] = [
  declareType(JSON_NAMESPACE, 'static class HttpClientJsonExtensions', family(ADDRESSES, clientMembers)),
  declareType(JSON_NAMESPACE, 'sealed class JsonContent : HttpContent', {
    *'static JsonContent Create<T>(T inputValue, MediaTypeHeaderValue mediaType = null, JsonSerializerOptions options = null)'(
      value: unknown,
      mediaType: DotnetObject | null,
      options: JsonOptions | null,
      { T }: TypeArguments,
    ) {
      const content = textContent(
        yield* writeJson(value, T, options ?? WEB_OPTIONS),
        null,
        mediaType ? yield* toText(mediaType) : 'application/json',
      );
      return Object.assign(content, { type: libraryType('JsonContent') });
    },
  }),
  declareType(
    JSON_NAMESPACE,
    'static class HttpContentJsonExtensions',
    withOptions(
      'static Task<T> ReadFromJsonAsync<T>(this HttpContent content',
      OPTIONS,
      OPTIONAL_TOKEN,
      (content: Content, options: JsonOptions | null, token: TokenObject, { T }: TypeArguments) =>
        content.readAsync(T, () => readJson(content.text, T, options ?? WEB_OPTIONS), token),
    ),
  ),
];
