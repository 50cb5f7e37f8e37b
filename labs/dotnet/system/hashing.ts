import { md5, sha1 } from '@noble/hashes/legacy';
import { sha256 } from '@noble/hashes/sha2';
import { awaiting, BLOCKING, type StreamAccess, readToEnd } from '../io/stream-calls';
import type { Routine } from '../kernel';
import { declareType, type TypeDeclaration } from '../library/declare';
import { OPTIONAL_TOKEN } from '../library/overloads';
import {
  type ArrayObject,
  arrayOf,
  arrayType,
  byteType,
  DotnetObject,
  libraryType,
  required,
  objectDisposed,
} from '../objects';
import { libraryAsync } from '../tasks/awaiting/async-method';
import { valueTaskFrom } from '../tasks/awaiting/value-task';
import type { TokenObject } from '../tasks/cancellation/token';
import type { Slice } from './slice';

const CRYPTOGRAPHY = 'System.Security.Cryptography';

type Bytes = ArrayObject<number>;

class Algorithm extends DotnetObject {
  isDisposed = false;

  constructor(
    name: string,
    private readonly digest: (bytes: Uint8Array) => Uint8Array,
  ) {
    super(libraryType(name));
  }

  get usable(): this {
    if (this.isDisposed) throw objectDisposed(`${this.type.fullName}+Implementation`);
    return this;
  }

  ofBytes(bytes: readonly number[]): Bytes {
    return arrayOf(byteType, [...this.digest(Uint8Array.from(bytes))]);
  }

  *ofStream(stream: DotnetObject, access: StreamAccess): Routine<Bytes> {
    return this.ofBytes(yield* readToEnd(stream, access));
  }

  ofStreamAsync(stream: DotnetObject, token: TokenObject): ReturnType<typeof libraryAsync> {
    return libraryAsync(
      `${this.type.name}.HashDataAsync`,
      arrayType(byteType),
      this.ofStream(stream, awaiting(token)),
    );
  }
}

export const hashingTypes: readonly TypeDeclaration[] = [
  declareType(CRYPTOGRAPHY, 'abstract class HashAlgorithm : IDisposable', {
    'byte[] ComputeHash(byte[] buffer)': (self: Algorithm, bytes: Bytes | null) =>
      self.usable.ofBytes(required(bytes, 'buffer').items),
    'byte[] ComputeHash(Stream inputStream)': (self: Algorithm, stream: DotnetObject) =>
      self.usable.ofStream(stream, BLOCKING),
    [`Task<byte[]> ComputeHashAsync(Stream inputStream, ${OPTIONAL_TOKEN})`]: (
      self: Algorithm,
      stream: DotnetObject,
      token: TokenObject,
    ) => self.usable.ofStreamAsync(stream, token),
    'void Dispose()': (self: Algorithm) => void (self.isDisposed = true),
  }),
  ...Object.entries({ MD5: md5, SHA1: sha1, SHA256: sha256 }).map(([name, digest]) => {
    const create = (): Algorithm => new Algorithm(name, digest);
    return declareType(CRYPTOGRAPHY, `abstract class ${name} : HashAlgorithm`, {
      [`static ${name} Create()`]: create,
      'static byte[] HashData(byte[] source)': (bytes: Bytes | null) =>
        create().ofBytes(required(bytes, 'source').items),
      'static byte[] HashData(ReadOnlySpan<byte> source)': (bytes: Slice<number>) =>
        create().ofBytes(bytes.toItems()),
      'static byte[] HashData(Stream source)': (stream: DotnetObject) => create().ofStream(stream, BLOCKING),
      *[`static ValueTask<byte[]> HashDataAsync(Stream source, ${OPTIONAL_TOKEN})`](
        stream: DotnetObject,
        token: TokenObject,
      ): Routine<unknown> {
        return valueTaskFrom(yield* create().ofStreamAsync(stream, token));
      },
    });
  }),
];
