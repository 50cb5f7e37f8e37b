import { readJson } from '../json/reading';
import { type JsonOptions, WEB_OPTIONS } from '../json/options';
import { writeJson } from '../json/writing';
import type { Routine } from '../kernel';
import { declareType, type TypeDeclaration } from '../library/declare';
import { family, type Members, OPTIONAL_TOKEN, TOKEN } from '../library/overloads';
import { type TypeArguments, type DotnetObject, libraryType, toText } from '../objects';
import { type TokenObject } from '../tasks/cancellation/token';
import { ADDRESSES, type Client, requestFor, RESPONSE } from './client';
import { type Content, textContent } from './messages';
import type { Uri } from './uri';

const JSON_NAMESPACE = 'System.Net.Http.Json';

function clientMembers(address: string): Members {
  return {
    [`static Task<TValue> GetFromJsonAsync<TValue>(this HttpClient client, ${address}, ${OPTIONAL_TOKEN})`]: (
      client: Client,
      requestUri: Uri | string,
      token: TokenObject,
      { TValue }: TypeArguments,
    ) =>
      client.send('GetFromJsonAsync', requestFor('Get', { requestUri }), token, TValue, (response) =>
        readJson(response.ensureSuccess().content.text, TValue, WEB_OPTIONS),
      ),
    ...family(['Post', 'Put'], (verb) => {
      function* send(
        client: Client,
        requestUri: Uri | string,
        value: unknown,
        options: JsonOptions | null | undefined,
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
      return {
        [`${head}, JsonSerializerOptions options = null, ${OPTIONAL_TOKEN})`]: send,
        [`${head}, ${TOKEN})`]: (
          client: Client,
          uri: Uri | string,
          value: unknown,
          token: TokenObject,
          types: TypeArguments,
        ) => send(client, uri, value, null, token, types),
      };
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
  declareType(JSON_NAMESPACE, 'static class HttpContentJsonExtensions', {
    [`static Task<T> ReadFromJsonAsync<T>(this HttpContent content, ${OPTIONAL_TOKEN})`]: (
      content: Content,
      token: TokenObject,
      { T }: TypeArguments,
    ) => content.readAsync(T, () => readJson(content.text, T, WEB_OPTIONS), token),
  }),
];
