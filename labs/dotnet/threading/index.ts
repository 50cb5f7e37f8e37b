import type { TypeDeclaration } from '../library/declare';
import { barrierType } from './barrier';
import { blockingCollectionType } from './blocking-collection';
import { eventTypes } from './events';
import { asyncLocalTypes } from './async-local';
import { executionContextTypes } from './execution-context';
import { interlockedTypes } from './interlocked';
import { lazyTypes } from './lazy';
import { monitorTypes } from './monitor';
import { mutexTypes } from './mutex';
import { processTypes } from './process';
import { readerWriterLockTypes } from './reader-writer-lock';
import { spinningTypes } from './spinning';
import { synchronizationContextTypes } from './synchronization-context';
import { threadTypes } from './thread';
import { threadPoolTypes } from './thread-pool';
import { timerTypes } from './timer';
import { waitHandleType } from './wait-handle';

export const threadingTypes: readonly TypeDeclaration[] = [
  ...threadTypes,
  ...threadPoolTypes,
  ...monitorTypes,
  waitHandleType,
  ...eventTypes,
  ...mutexTypes,
  barrierType,
  ...readerWriterLockTypes,
  ...spinningTypes,
  ...interlockedTypes,
  ...timerTypes,
  ...synchronizationContextTypes,
  ...executionContextTypes,
  ...asyncLocalTypes,
  ...lazyTypes,
  blockingCollectionType,
  ...processTypes,
];
