import { combineDelegates, type DelegateObject, removeDelegate } from '../objects/delegates';
import type { Accessors } from './declare';
import { family, type Members } from './overloads';
import { virtualMember } from '../objects/dispatch';

/** A property that only keeps its value, in the named field of the instance. */
export function stored<T>(field: keyof T): Accessors {
  return { get: (self: T) => self[field], set: (self: T, value: T[keyof T]) => void (self[field] = value) };
}

/** An event whose handlers are kept in the named field of the instance. */
export function storedEvent<Field extends string>(field: Field): Accessors {
  type Source = Record<Field, DelegateObject | null>;
  return {
    add: (self: Source, handler: DelegateObject | null) =>
      void (self[field] = combineDelegates(self[field], handler)),
    remove: (self: Source, handler: DelegateObject | null) =>
      void (self[field] = removeDelegate(self[field], handler)),
  };
}

export function abstract(...signatures: string[]): Members {
  return family(signatures, (signature) => ({ [signature]: null }));
}

/** Dispose, by way of the protected method that a subclass may override. */
export function disposalMembers<T>(typeName: string, dispose: (self: T) => unknown): Members {
  const overridable = virtualMember<void>(typeName, 'Dispose(bool)');
  return {
    'void Dispose()': (self: T) => overridable.start(self, true),
    'protected virtual void Dispose(bool disposing)': (self: T, isDisposing: boolean) =>
      isDisposing && dispose(self),
  };
}
