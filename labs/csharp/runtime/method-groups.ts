import { Frame, type Routine, type Site } from '../../dotnet/kernel';
import { isRoutine, settle } from '../../dotnet/objects';

/**
 * A delegate to a library method, as in `Task.Run(task.Wait)`, runs with none of its author's code on
 * the stack. Whatever it waits for is still the doing of the line that made the delegate.
 */
export function onBehalfOf(site: Site, result: unknown): unknown {
  return isRoutine(result) ? runAt(site, settle(result)) : result;
}

function* runAt(site: Site, routine: Routine<unknown>): Routine<unknown> {
  const frame = new Frame(routine);
  frame.site = site;
  return yield frame;
}
