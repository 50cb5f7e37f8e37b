import type { TypeDeclaration } from '../library/declare';
import { GENERIC, declareEnumerator } from './collection';
import { comparerTypes } from './comparers';
import { concurrentDictionaryType } from './concurrent-dictionary';
import { concurrentLineTypes } from './concurrent-lines';
import { dictionaryTypes } from './dictionary';
import { collectionExtensionsType } from './extensions';
import { immutableSequenceTypes } from './immutable/sequences';
import { immutableDictionaryTypes } from './immutable/dictionaries';
import { immutableInterlockedType } from './immutable/interlocked';
import { immutableSetTypes } from './immutable/sets';
import { interfaceTypes } from './interfaces';
import { keyValuePairTypes } from './key-value-pair';
import { linkedListTypes } from './linked-list';
import { listType } from './list';
import { priorityQueueType } from './priority-queue';
import { queueTypes } from './queues';
import { readOnlyCollectionType } from './read-only';
import { setTypes } from './sets';
import { nonGenericTypes } from './non-generic';
import { partitionerTypes } from './partitioner';
import { readOnlyDictionaryTypes } from './read-only-dictionary';
import { weakTableTypes } from './weak-table';

export const collectionsTypes: readonly TypeDeclaration[] = [
  ...interfaceTypes,
  ...comparerTypes,
  ...keyValuePairTypes,
  listType,
  readOnlyCollectionType,
  ...dictionaryTypes,
  ...readOnlyDictionaryTypes,
  ...nonGenericTypes,
  ...partitionerTypes,
  ...weakTableTypes,
  ...setTypes,
  collectionExtensionsType,
  ...queueTypes,
  priorityQueueType,
  ...linkedListTypes,
  ...['List', 'HashSet', 'SortedSet', 'Queue', 'Stack', 'LinkedList'].map((name) =>
    declareEnumerator(GENERIC, `${name}\`1`),
  ),
  ...concurrentLineTypes,
  concurrentDictionaryType,
  ...immutableSequenceTypes,
  ...immutableDictionaryTypes,
  ...immutableSetTypes,
  immutableInterlockedType,
];
