import { machine } from '../../dotnet/kernel';
import { type DelegateObject, combineDelegates, removeDelegate } from '../../dotnet/objects';
import { handlerAdded, handlerRemoved } from '../../dotnet/tasks';

type Handlers = DelegateObject | null;

/** The new value of a field-like event after `+=`. The owner of a static event is its type. */
export function withHandler(owner: object, event: string, handlers: Handlers, handler: Handlers): Handlers {
  if (handler) handlerAdded(owner, event, handler);
  machine.changed();
  return combineDelegates(handlers, handler);
}

export function withoutHandler(
  owner: object,
  event: string,
  handlers: Handlers,
  handler: Handlers,
): Handlers {
  const remaining = removeDelegate(handlers, handler);
  if (handler && remaining !== handlers) {
    handlerRemoved(owner, event, handler);
    machine.changed();
  }
  return remaining;
}

/** `Event?.Invoke` found no handler. The timeline shows it, since a lost event otherwise leaves no mark. */
export function raisedUnheard(event: string): null {
  const { trace, site, thread } = machine;
  if (trace && site?.role !== 'prop')
    trace.event('unheard', `${thread.name} raises \`${event}\`, which has no handler, so nobody hears it.`);
  return null;
}
