import { collectionMembers, contains } from '../collections/collection';
import { indexIn } from '../collections/comparers';
import { ListObject } from '../collections/list';
import { arrayListOf } from '../collections/non-generic';
import { readAt } from '../collections/read-only';
import type { Routine } from '../kernel';
import { declareType, type TypeDeclaration } from '../library/declare';
import { abstract, storedEvent } from '../library/members';
import { family, type Members } from '../library/overloads';
import {
  box,
  type DelegateObject,
  DotnetObject,
  elementTypeOf,
  enumerate,
  type Eventually,
  exception,
  invoke,
  libraryType,
  required,
  settle,
  unknownType,
  virtualMember,
} from '../objects';
import { boundaryIndex, elementIndex } from '../system/arguments';
import { andThen } from '../system/eventually';
import { PropertyArgs } from './notifications';

const OBJECT_MODEL = 'System.Collections.ObjectModel';
const SPECIALIZED = 'System.Collections.Specialized';
const ACTIONS = ['Add', 'Remove', 'Replace', 'Move', 'Reset'] as const;

const [INSERT, REMOVE, SET, CLEAR] = ['InsertItem', 'RemoveItem', 'SetItem', 'ClearItems'].map((name) =>
  virtualMember<void>('Collection<T>', name),
);
const [ON_PROPERTY, ON_COLLECTION] = ['OnPropertyChanged', 'OnCollectionChanged'].map((name) =>
  virtualMember<void>('ObservableCollection<T>', name),
);

/** An item, boxed, and where it is or was. */
type Placed = readonly [item: unknown, index: number];

class ChangeArgs extends DotnetObject {
  constructor(
    readonly action: number,
    readonly sides: { readonly New?: Placed; readonly Old?: Placed } = {},
  ) {
    super(libraryType('NotifyCollectionChangedEventArgs'));
  }
}

class Observable extends ListObject {
  CollectionChanged: DelegateObject | null = null;
  PropertyChanged: DelegateObject | null = null;
  private raising = 0;

  at(index: number): Placed {
    return [box(this.items[index], elementTypeOf(this)), index];
  }

  /** `apply` makes the change and says what it was. */
  *change(action: (typeof ACTIONS)[number], apply: () => Eventually<ChangeArgs['sides']>): Routine {
    if (this.raising > 0 && this.CollectionChanged?.parts)
      throw exception(
        'InvalidOperationException',
        'Cannot change ObservableCollection during a CollectionChanged event.',
      );
    const sides = yield* settle(apply());
    if (action !== 'Replace' && action !== 'Move') yield* ON_PROPERTY.call(this, new PropertyArgs('Count'));
    yield* ON_PROPERTY.call(this, new PropertyArgs('Item[]'));
    yield* ON_COLLECTION.call(this, new ChangeArgs(ACTIONS.indexOf(action), sides));
  }

  *raise(args: ChangeArgs): Routine {
    this.raising++;
    try {
      if (this.CollectionChanged) yield* invoke(this.CollectionChanged, this, args);
    } finally {
      this.raising--;
    }
  }
}

const insert = (self: ListObject, index: number, item: unknown): Eventually<void> =>
  self.splice(index, 0, [item]);
const replace = (self: ListObject, index: number, item: unknown): Eventually<void> =>
  self.splice(index, 1, [item]);
const remove = (self: ListObject, index: number): Eventually<void> => self.splice(index, 1);
const clear = (self: ListObject): Eventually<void> => self.splice(0, self.count);

const baseMembers: Members = {
  'Collection()': () => {},
  ...collectionMembers(null, 'index'),
  'bool Contains(T item)': contains,
  'int IndexOf(T item)': ({ items }: ListObject, item: unknown) => indexIn(items, item),
  'T this[int index] { get; set; }': {
    get: readAt,
    set: (self: ListObject, index: number, item: unknown) =>
      SET.start(self, elementIndex(index, self.count), item),
  },
  'bool ICollection<T>.IsReadOnly { get; }': () => false,
  'void Add(T item)': (self: ListObject, item: unknown) => INSERT.start(self, self.count, item),
  'void Insert(int index, T item)': (self: ListObject, index: number, item: unknown) =>
    INSERT.start(self, boundaryIndex(index, self.count), item),
  'bool Remove(T item)': (self: ListObject, item: unknown) =>
    andThen(
      indexIn(self.items, item),
      (index) => index >= 0 && andThen(REMOVE.start(self, index), () => true),
    ),
  'void RemoveAt(int index)': (self: ListObject, index: number) =>
    REMOVE.start(self, elementIndex(index, self.count)),
  'void Clear()': (self: ListObject) => CLEAR.start(self),
  'protected virtual void InsertItem(int index, T item)': insert,
  'protected virtual void SetItem(int index, T item)': replace,
  'protected virtual void RemoveItem(int index)': remove,
  'protected virtual void ClearItems()': clear,
};

const observableMembers: Members = {
  'ObservableCollection()': () => {},
  *'ObservableCollection(IEnumerable<T> collection)'(self: Observable, source: unknown): Routine {
    self.items = yield* enumerate(required(source, 'collection'));
  },
  'virtual event NotifyCollectionChangedEventHandler CollectionChanged': storedEvent('CollectionChanged'),
  'event PropertyChangedEventHandler INotifyPropertyChanged.PropertyChanged { add; remove; }':
    storedEvent('PropertyChanged'),
  'protected virtual void OnCollectionChanged(NotifyCollectionChangedEventArgs e)': (
    self: Observable,
    args: ChangeArgs,
  ) => self.raise(args),
  'protected virtual void OnPropertyChanged(PropertyChangedEventArgs e)': (
    self: Observable,
    args: PropertyArgs,
  ) => self.PropertyChanged && invoke(self.PropertyChanged, self, args),
  'protected override void InsertItem(int index, T item)': (self: Observable, index: number, item: unknown) =>
    self.change('Add', () => andThen(insert(self, index, item), () => ({ New: self.at(index) }))),
  'protected override void SetItem(int index, T item)': (self: Observable, index: number, item: unknown) => {
    const Old = self.at(index);
    return self.change('Replace', () =>
      andThen(replace(self, index, item), () => ({ Old, New: self.at(index) })),
    );
  },
  'protected override void RemoveItem(int index)': (self: Observable, index: number) => {
    const Old = self.at(index);
    return self.change('Remove', () => andThen(remove(self, index), () => ({ Old })));
  },
  'protected override void ClearItems()': (self: Observable) =>
    self.change('Reset', () => andThen(clear(self), () => ({}))),
  'void Move(int oldIndex, int newIndex)': (self: Observable, from: number, to: number) => {
    const [Old, item] = [self.at(from), readAt(self, from)];
    const move = (): Eventually<void> =>
      andThen(remove(self, from), () => insert(self, boundaryIndex(to, self.count), item));
    return self.change('Move', () => andThen(move(), () => ({ Old, New: self.at(to) })));
  },
};

export const observableCollectionTypes: readonly TypeDeclaration[] = [
  declareType(OBJECT_MODEL, 'class Collection<T> : IList<T>, IReadOnlyList<T>, ICollection', baseMembers, {
    create: () => new ListObject(unknownType),
    access: 'shared',
  }),
  declareType(
    OBJECT_MODEL,
    'class ObservableCollection<T> : Collection<T>, INotifyCollectionChanged, INotifyPropertyChanged',
    observableMembers,
    {
      create: () => new Observable(unknownType),
      access: 'shared',
    },
  ),
  declareType(SPECIALIZED, `enum NotifyCollectionChangedAction { ${ACTIONS.join(', ')} }`),
  declareType(
    SPECIALIZED,
    'interface INotifyCollectionChanged',
    abstract('event NotifyCollectionChangedEventHandler CollectionChanged'),
  ),
  declareType(
    SPECIALIZED,
    'delegate void NotifyCollectionChangedEventHandler(object sender, NotifyCollectionChangedEventArgs e);',
  ),
  declareType(SPECIALIZED, 'class NotifyCollectionChangedEventArgs : EventArgs', {
    'NotifyCollectionChangedEventArgs(NotifyCollectionChangedAction action)': (action: number) =>
      new ChangeArgs(action),
    'NotifyCollectionChangedAction Action { get; }': (self: ChangeArgs) => self.action,
    ...family(['New', 'Old'] as const, (side) => ({
      [`IList ${side}Items { get; }`]: ({ sides }: ChangeArgs) =>
        sides[side] ? arrayListOf([sides[side][0]]) : null,
      [`int ${side}StartingIndex { get; }`]: ({ sides }: ChangeArgs) => sides[side]?.[1] ?? -1,
    })),
  }),
];
