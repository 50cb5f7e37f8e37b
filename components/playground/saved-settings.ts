import type { RecordKind } from '@/components/storage/records';
import { MOST_PROCESSORS, type RunSettings } from '@/labs/core/program';

/** The machine chosen in the playground, by the program's id. */
export const SAVED_SETTINGS: RecordKind<RunSettings> = {
  name: 'machine',
  accepts(value): value is RunSettings {
    const { processors, uiThread, longStalls }: Partial<Record<keyof RunSettings, unknown>> = value ?? {};
    return (
      typeof processors === 'number' &&
      Number.isInteger(processors) &&
      processors >= 1 &&
      processors <= MOST_PROCESSORS &&
      typeof uiThread === 'boolean' &&
      typeof longStalls === 'boolean'
    );
  },
};
