import type { TypeDeclaration } from '../library/declare';
import { bufferedStreamType } from './buffered-stream';
import { memoryStreamType } from './memory-stream';
import { streamTypes } from './stream';
import { streamWriterType } from './stream-writer';
import { textReaderTypes } from './text-reader';
import { textWriterTypes } from './text-writer';
import { pathType } from './path';
import { binaryTypes } from './binary';

export const ioTypes: readonly TypeDeclaration[] = [
  ...streamTypes,
  memoryStreamType,
  bufferedStreamType,
  ...textWriterTypes,
  streamWriterType,
  ...textReaderTypes,
  ...binaryTypes,
  pathType,
];
