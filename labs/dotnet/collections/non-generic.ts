import type { Routine } from '../kernel';
import { declareType, type TypeDeclaration } from '../library/declare';
import { abstract, stored } from '../library/members';
import { type Members, overloads } from '../library/overloads';
import {
  arrayOf,
  DotnetObject,
  enumerate,
  exception,
  libraryType,
  objectType,
  required,
  settle,
  toText,
} from '../objects';
import { boundaryIndex, elementIndex } from '../system/arguments';
import { andThen } from '../system/eventually';
import { type Collection, contains, getEnumerator } from './collection';
import { indexIn } from './comparers';
import { DictionaryObject } from './dictionary';
import { ListObject } from './list';
import { readAt } from './read-only';
import { reverseRange, sortRange } from './searches';

const COLLECTIONS = 'System.Collections';

export function arrayListOf(items: unknown[]): ListObject {
  return Object.assign(new ListObject(objectType, items), { type: libraryType('ArrayList') });
}

class Entry extends DotnetObject {
  constructor(
    public key: unknown,
    public value: unknown,
  ) {
    super(libraryType('DictionaryEntry'));
  }
}

class Hashtable extends DictionaryObject {
  override elements(): Iterator<unknown> {
    return this.project(({ key, value }) => new Entry(key, value));
  }
}

const common: Members = {
  'int Count { get; }': (self: Collection) => self.count,
  'object SyncRoot { get; }': (self: Collection) => self,
  'IEnumerator IEnumerable.GetEnumerator()': getEnumerator,
};

function* addRange(self: ListObject, source: unknown): Routine {
  yield* settle(self.splice(self.count, 0, yield* enumerate(required(source, 'c'))));
}

function declareList(name: string, header: string, capacity: string, members: Members): TypeDeclaration {
  return declareType(
    COLLECTIONS,
    `class ${name} : ${header}`,
    overloads({
      [`${name}(~int ${capacity})`]: () => {},
      ...common,
      'void Clear()': (self: ListObject) => self.splice(0, self.count),
      'object[] ToArray()': ({ items }: ListObject) => arrayOf(objectType, [...items]),
      ...members,
    }),
    { create: () => arrayListOf([]), access: 'shared' },
  );
}

/** Both keep the next item to be taken first. */
function declareLine(name: 'Queue' | 'Stack', put: string, take: string): TypeDeclaration {
  const isQueue = name === 'Queue';
  const peek = ({ items }: ListObject): unknown => {
    if (items.length === 0) throw exception('InvalidOperationException', `${name} empty.`);
    return items[0];
  };
  return declareList(name, 'ICollection', isQueue ? 'capacity' : 'initialCapacity', {
    [`void ${put}(object obj)`]: (self: ListObject, item: unknown) =>
      self.splice(isQueue ? self.count : 0, 0, [item]),
    [`object ${take}()`]: (self: ListObject) => {
      const first = peek(self);
      return andThen(self.splice(0, 1), () => first);
    },
    'object Peek()': peek,
    'bool Contains(object obj)': contains,
  });
}

const arrayListMembers: Members = {
  'ArrayList(ICollection c)': addRange,
  'object this[int index] { get; set; }': {
    get: readAt,
    set: (self: ListObject, index: number, item: unknown) =>
      self.splice(elementIndex(index, self.count), 1, [item]),
  },
  'int Add(object value)': (self: ListObject, item: unknown) =>
    andThen(self.splice(self.count, 0, [item]), () => self.count - 1),
  'void AddRange(ICollection c)': addRange,
  'void Insert(int index, object value)': (self: ListObject, index: number, item: unknown) =>
    self.splice(boundaryIndex(index, self.count), 0, [item]),
  'void Remove(object obj)': (self: ListObject, item: unknown) =>
    andThen(indexIn(self.items, item), (index) => (index < 0 ? undefined : self.splice(index, 1))),
  'void RemoveAt(int index)': (self: ListObject, index: number) =>
    self.splice(elementIndex(index, self.count), 1),
  'bool Contains(object item)': contains,
  'int IndexOf(object value)': ({ items }: ListObject, item: unknown) => indexIn(items, item),
  'void Sort()': (self: ListObject) => sortRange(self),
  'void Reverse()': (self: ListObject) => reverseRange(self),
};

const containsKey = (self: Hashtable, key: unknown): unknown => self.withEntry(key, (entry) => entry.present);

const hashtableMembers: Members = overloads({
  'Hashtable(~int capacity)': () => {},
  ...common,
  'object this[object key] { get; set; }': {
    get: (self: Hashtable, key: unknown) =>
      self.withEntry(key, (entry) => (entry.present ? entry.value : null)),
    set: (self: Hashtable, key: unknown, value: unknown) =>
      self.withEntry(key, (entry) => self.store(entry, value)),
  },
  'ICollection Keys { get; }': (self: Hashtable) => self.column(objectType, ({ key }) => key),
  'ICollection Values { get; }': (self: Hashtable) => self.column(objectType, ({ value }) => value),
  'void Add(object key, object value)': (self: Hashtable, key: unknown, value: unknown) =>
    self.withEntry(key, (entry) =>
      entry.present ? rejectDuplicate(entry.key, key) : self.store(entry, value),
    ),
  'bool Contains(object key)': containsKey,
  'bool ContainsKey(object key)': containsKey,
  'void Remove(object key)': (self: Hashtable, key: unknown) =>
    self.withEntry(key, (entry) => void self.table.remove(entry)),
  'void Clear()': (self: Hashtable) => self.table.clear(),
});

function* rejectDuplicate(held: unknown, added: unknown): Routine {
  const keys = `Key in dictionary: '${yield* toText(held)}'  Key being added: '${yield* toText(added)}'`;
  throw exception('ArgumentException', `Item has already been added. ${keys}`);
}

export const nonGenericTypes: readonly TypeDeclaration[] = [
  declareType(
    COLLECTIONS,
    'interface IList : ICollection',
    abstract(
      'object this[int index] { get; set; }',
      'int Add(object value)',
      'void Clear()',
      'bool Contains(object value)',
      'int IndexOf(object value)',
      'void Insert(int index, object value)',
      'void Remove(object value)',
      'void RemoveAt(int index)',
    ),
  ),
  declareType(
    COLLECTIONS,
    'interface IDictionary : ICollection',
    abstract(
      'object this[object key] { get; set; }',
      'ICollection Keys { get; }',
      'ICollection Values { get; }',
      'void Add(object key, object value)',
      'bool Contains(object key)',
      'void Remove(object key)',
      'void Clear()',
    ),
  ),
  declareList('ArrayList', 'IList', 'capacity', arrayListMembers),
  declareLine('Queue', 'Enqueue', 'Dequeue'),
  declareLine('Stack', 'Push', 'Pop'),
  declareType(COLLECTIONS, 'class Hashtable : IDictionary', hashtableMembers, {
    create: () => new Hashtable(libraryType('Hashtable')),
    access: 'shared',
  }),
  declareType(
    COLLECTIONS,
    'struct DictionaryEntry',
    {
      'object Key { get; set; }': stored<Entry>('key'),
      'object Value { get; set; }': stored<Entry>('value'),
    },
    { defaultValue: () => new Entry(null, null) },
  ),
];
