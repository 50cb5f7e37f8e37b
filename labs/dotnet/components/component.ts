import { declareType } from '../library/declare';
import { storedEvent } from '../library/members';
import { type DelegateObject, DotnetObject, invoke, libraryType, virtualMember } from '../objects';
import { NO_EVENT_ARGS } from '../objects/declarations/delegate-types';
import { COMPONENT_MODEL } from '../tasks/apm/event-args';

const DISPOSE_COMPONENT = virtualMember<void>('Component', 'Dispose(bool)');

export class Component extends DotnetObject {
  disposed: DelegateObject | null = null;
}

/** Disposing of one only raises its event, and leaves it usable. */
export const componentType = declareType(
  COMPONENT_MODEL,
  'class Component : IDisposable',
  {
    'Component()': () => {},
    'event EventHandler Disposed': storedEvent('disposed'),
    'void Dispose()': (self: Component) => DISPOSE_COMPONENT.start(self, true),
    'protected virtual void Dispose(bool disposing)': (self: Component, isDisposing: boolean) =>
      isDisposing && self.disposed && invoke(self.disposed, self, NO_EVENT_ARGS),
  },
  { create: () => new Component(libraryType('Component')) },
);
