import type { ReactElement } from 'react';
import { plural } from '@/labs/core/plural';
import type { RunSettings } from '@/labs/core/program';
import type { LanguageId } from '@/labs/core/source';

const PROCESSOR_COUNTS = [1, 2, 4, 8, 16];

interface MachineSettingsProps {
  readonly language: LanguageId;
  readonly settings: RunSettings;
  readonly onChange: (settings: RunSettings) => void;
}

/** The event loop has one thread, so there is nothing to set for it. */
export function MachineSettings({ language, settings, onChange }: MachineSettingsProps): ReactElement | null {
  if (language !== 'csharp') return null;
  const counts = [...new Set([...PROCESSOR_COUNTS, settings.processors])].sort((a, b) => a - b);
  return (
    <div className="flex flex-wrap items-center gap-1.5">
      <select
        aria-label="Start on"
        className="select"
        value={settings.uiThread ? 'ui' : 'console'}
        onChange={({ target }) => onChange({ ...settings, uiThread: target.value === 'ui' })}
      >
        <option value="console">Console app</option>
        <option value="ui">UI thread</option>
      </select>
      <select
        aria-label="Processors"
        className="select"
        value={settings.processors}
        onChange={({ target }) => onChange({ ...settings, processors: Number(target.value) })}
      >
        {counts.map((count) => (
          <option key={count} value={count}>
            {plural(count, 'processor')}
          </option>
        ))}
      </select>
      <label
        className="flex h-9 cursor-pointer items-center gap-2 px-2"
        title="Lets Explore hold one thread back for longer than any sleep"
      >
        <input
          type="checkbox"
          className="size-4"
          checked={settings.longStalls}
          onChange={({ target }) => onChange({ ...settings, longStalls: target.checked })}
        />
        Long stalls
      </label>
    </div>
  );
}
