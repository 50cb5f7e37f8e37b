import { DOMException } from '../node/errors';
import { recordOf } from '../promises/promise';
import { meterData } from './allocation';

/** The host's structuredClone, with the model's errors. */
export function cloneValue(value: unknown): unknown {
  if (recordOf(value)) throw new DOMException('#<Promise> could not be cloned.', 'DataCloneError');
  try {
    return meterData(structuredClone(value));
  } catch (error) {
    if (!(error instanceof Error) || error.name !== 'DataCloneError') throw error;
    throw new DOMException(error.message, error.name);
  }
}
