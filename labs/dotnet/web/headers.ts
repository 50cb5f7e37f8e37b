import { declareType, type TypeDeclaration } from '../library/declare';
import { overloads, type Members } from '../library/overloads';
import { arrayOf, DotnetObject, exception, libraryType, type Ref, stringType, required } from '../objects';
import { TICKS_PER } from '../system/formatting/durations';
import { TimeSpan } from '../system/time-span';

const HEADERS = 'System.Net.Http.Headers';

export class Headers extends DotnetObject {
  private readonly values = new Map<string, string[]>();

  constructor(kind: 'Request' | 'Response' | 'Content') {
    super(libraryType(`Http${kind}Headers`));
  }

  get(name: string): string[] | undefined {
    return this.values.get(name.toLowerCase());
  }

  add(name: string, value: string | null): boolean {
    this.values.set(name.toLowerCase(), [...(this.get(name) ?? []), value ?? '']);
    return true;
  }

  remove(name: string): boolean {
    return this.values.delete(name.toLowerCase());
  }

  replace(name: string, value: string | undefined): void {
    this.remove(name);
    if (value !== undefined) this.add(name, value);
  }

  clear(): void {
    this.values.clear();
  }

  addMissing(defaults: Headers): void {
    for (const [name, values] of defaults.values) if (!this.values.has(name)) this.values.set(name, values);
  }
}

/** A typed view of one value of a header, which is kept as text. */
class HeaderValue extends DotnetObject {
  constructor(
    typeName: string,
    public text: string,
    /** Told of a change, if it is the value of a header. */
    private readonly onChange?: (text: string) => void,
  ) {
    super(libraryType(typeName));
  }

  rewrite(text: string): void {
    this.text = text;
    this.onChange?.(text);
  }
}

/** All the values of one header. */
class HeaderList extends DotnetObject {
  constructor(
    element: string,
    readonly headers: Headers,
    readonly name: string,
  ) {
    super(libraryType('HttpHeaderValueCollection', libraryType(element)));
  }
}

function typedHeader(type: string, property: string, name = property): Members {
  return {
    [`${type} ${property} { get; set; }`]: {
      get: (self: Headers) =>
        self
          .get(name)
          ?.map((text) => new HeaderValue(type, text, (changed) => self.replace(name, changed)))[0] ?? null,
      set: (self: Headers, value: HeaderValue | null) => self.replace(name, value?.text),
    },
  };
}

function listHeader(element: string, property: string, name = property): Members {
  return {
    [`HttpHeaderValueCollection<${element}> ${property} { get; }`]: (self: Headers) =>
      new HeaderList(element, self, name),
  };
}

/** `textOf` makes the value's text from the constructor's arguments. */
function declareValue(
  header: string,
  parameters: string,
  textOf: (...args: never[]) => string,
  members: Members = {},
): TypeDeclaration {
  const [name] = header.split(' ');
  return declareType(
    HEADERS,
    `class ${header}`,
    overloads({
      [`new ${name}(${parameters})`]: (...args: never[]) => new HeaderValue(name, textOf(...args)),
      'override string ToString()': ({ text }: HeaderValue) => text,
      ...members,
    }),
  );
}

const TICKS_PER_SECOND = Number(TICKS_PER.Second);
const SHARED = { access: 'shared' } as const;

export const headerTypes: readonly TypeDeclaration[] = [
  declareType(
    HEADERS,
    'abstract class HttpHeaders',
    {
      'void Add(string name, string value)': (self: Headers, name: string, value: string | null) =>
        void self.add(name, value),
      'bool TryAddWithoutValidation(string name, string value)': (
        self: Headers,
        name: string,
        value: string | null,
      ) => self.add(name, value),
      'bool Contains(string name)': (self: Headers, name: string) => self.get(name) !== undefined,
      'bool Remove(string name)': (self: Headers, name: string) => self.remove(name),
      'void Clear()': (self: Headers) => self.clear(),
      'IEnumerable<string> GetValues(string name)': (self: Headers, name: string) => {
        const values = self.get(name);
        if (!values) throw exception('InvalidOperationException', 'The given header was not found.');
        return arrayOf(stringType, [...values]);
      },
      'bool TryGetValues(string name, out IEnumerable<string> values)': (
        self: Headers,
        name: string,
        result: Ref,
      ) => {
        const values = self.get(name);
        result.set(values ? arrayOf(stringType, [...values]) : null);
        return values !== undefined;
      },
    },
    SHARED,
  ),
  declareType(
    HEADERS,
    'sealed class HttpResponseHeaders : HttpHeaders',
    typedHeader('RetryConditionHeaderValue', 'RetryAfter', 'Retry-After'),
    SHARED,
  ),
  declareType(
    HEADERS,
    'sealed class HttpRequestHeaders : HttpHeaders',
    {
      ...typedHeader('AuthenticationHeaderValue', 'Authorization'),
      ...listHeader('MediaTypeWithQualityHeaderValue', 'Accept'),
      ...listHeader('ProductInfoHeaderValue', 'UserAgent', 'User-Agent'),
    },
    SHARED,
  ),
  declareType(
    HEADERS,
    'sealed class HttpContentHeaders : HttpHeaders',
    {
      ...typedHeader('MediaTypeHeaderValue', 'ContentType', 'Content-Type'),
      'long? ContentLength { get; set; }': {
        get: (self: Headers) => self.get('Content-Length')?.map(BigInt)[0] ?? null,
        set: (self: Headers, length: bigint | null) => self.replace('Content-Length', length?.toString()),
      },
    },
    SHARED,
  ),
  declareType(
    HEADERS,
    'sealed class HttpHeaderValueCollection<T> where T : class',
    {
      'void Add(T item)': ({ headers, name }: HeaderList, item: HeaderValue | null) =>
        void headers.add(name, required(item, 'item').text),
      'void ParseAdd(string input)': ({ headers, name }: HeaderList, text: string | null) =>
        void headers.add(name, text),
      'void Clear()': ({ headers, name }: HeaderList) => void headers.remove(name),
      'override string ToString()': ({ headers, name }: HeaderList) =>
        headers.get(name)?.join(name === 'User-Agent' ? ' ' : ', ') ?? '',
    },
    SHARED,
  ),
  declareValue(
    'AuthenticationHeaderValue',
    'string scheme, ~string parameter',
    (scheme: string, parameter?: string | null) => (parameter ? `${scheme} ${parameter}` : scheme),
    {
      'string Scheme { get; }': ({ text }: HeaderValue) => text.split(' ')[0],
      'string Parameter { get; }': ({ text }: HeaderValue) => / (.*)/.exec(text)?.[1] ?? null,
    },
  ),
  declareValue('MediaTypeHeaderValue', 'string mediaType', String, {
    'string MediaType { get; set; }': {
      get: ({ text }: HeaderValue) => text.split(';')[0],
      set: (self: HeaderValue, type: string) => self.rewrite(self.text.replace(/^[^;]*/, type)),
    },
    'string CharSet { get; set; }': {
      get: ({ text }: HeaderValue) => /charset=(.*)/.exec(text)?.[1] ?? null,
      set: (self: HeaderValue, name: string | null) =>
        self.rewrite(self.text.split(';')[0] + (name ? `; charset=${name}` : '')),
    },
  }),
  declareValue('MediaTypeWithQualityHeaderValue : MediaTypeHeaderValue', 'string mediaType', String),
  declareValue(
    'ProductInfoHeaderValue',
    'string productName, string productVersion',
    (name: string, version: string) => `${name}/${version}`,
  ),
  declareValue(
    'RetryConditionHeaderValue',
    'TimeSpan delta',
    ({ ticks }: TimeSpan) => String(Number(ticks) / TICKS_PER_SECOND),
    {
      // A delta keeps its fraction, though it is written in whole seconds.
      'override string ToString()': ({ text }: HeaderValue) => text.replace(/\.\d+$/, ''),
      'TimeSpan? Delta { get; }': ({ text }: HeaderValue) =>
        /^[\d.]+$/.test(text) ? new TimeSpan(BigInt(Math.round(Number(text) * TICKS_PER_SECOND))) : null,
    },
  ),
];
