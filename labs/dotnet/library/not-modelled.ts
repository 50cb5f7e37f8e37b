import { unsupportedFeature } from '../../core/diagnosis';
import { machine } from '../kernel/current';

/**
 * Stops the run at a gap that shows only in a value, so that the compiler could not refuse it.
 * An exception would not do: the program might catch it, and go on as .NET never would.
 */
export function notModelled(feature: string): never {
  return machine.fail(unsupportedFeature(feature, machine.position()));
}
