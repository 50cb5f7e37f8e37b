import { declareType } from '../library/declare';
import { storedEvent, disposalMembers } from '../library/members';
import { type DelegateObject, DotnetObject, invoke, libraryType } from '../objects';
import { NO_EVENT_ARGS } from '../objects/declarations/delegate-types';
import { COMPONENT_MODEL } from '../tasks/apm/event-args';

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
    ...disposalMembers(
      'Component',
      (self: Component) => self.disposed && invoke(self.disposed, self, NO_EVENT_ARGS),
    ),
  },
  { create: () => new Component(libraryType('Component')) },
);
