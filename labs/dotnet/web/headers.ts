import { declareType, type TypeDeclaration } from '../library/declare';
import { overloads } from '../library/overloads';
import { arrayOf, DotnetObject, exception, libraryType, type Ref, stringType } from '../objects';

const HEADERS = 'System.Net.Http.Headers';

export class Headers extends DotnetObject {
  private readonly values = new Map<string, string[]>();

  constructor(kind: 'Request' | 'Response') {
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

  clear(): void {
    this.values.clear();
  }

  addMissing(defaults: Headers): void {
    for (const [name, values] of defaults.values) if (!this.values.has(name)) this.values.set(name, values);
  }
}

class Authentication extends DotnetObject {
  constructor(readonly text: string) {
    super(libraryType('AuthenticationHeaderValue'));
  }
}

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
    { access: 'shared' },
  ),
  declareType(HEADERS, 'sealed class HttpResponseHeaders : HttpHeaders'),
  declareType(
    HEADERS,
    'sealed class HttpRequestHeaders : HttpHeaders',
    {
      'AuthenticationHeaderValue Authorization { get; set; }': {
        get: (self: Headers) => self.get('Authorization')?.map((text) => new Authentication(text))[0] ?? null,
        set: (self: Headers, value: Authentication | null) => {
          self.remove('Authorization');
          if (value) self.add('Authorization', value.text);
        },
      },
    },
    { access: 'shared' },
  ),
  declareType(
    HEADERS,
    'class AuthenticationHeaderValue',
    overloads({
      'new AuthenticationHeaderValue(string scheme, ~string parameter)': (
        scheme: string,
        parameter?: string | null,
      ) => new Authentication(parameter ? `${scheme} ${parameter}` : scheme),
      'string Scheme { get; }': ({ text }: Authentication) => text.split(' ')[0],
      'string Parameter { get; }': ({ text }: Authentication) => / (.*)/.exec(text)?.[1] ?? null,
      'override string ToString()': ({ text }: Authentication) => text,
    }),
  ),
];
