import clsx from 'clsx';
import { useEffect, useId, useRef, useState, type ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import type { Demo } from '@/labs/checker/lab';
import type { DemoEvent, DemoScreen } from '@/labs/hosts/demo';

/** A closing dialog fades and still takes clicks, as real ones do, so a double click reaches the program. */
const FADE_MILLISECONDS = 400;

interface DemoDialogProps {
  readonly layout: NonNullable<Demo['dialog']>;
  readonly screen: DemoScreen;
  readonly onEvent: (event: DemoEvent) => void;
}

/** Only the program opens and closes it. It is not modal, or an answer that never closed it would trap the reader. */
export function DemoDialog({ layout, screen, onEvent }: DemoDialogProps): ReactElement {
  const { dialog: heading, openings } = screen;
  const dialog = useRef<HTMLDialogElement>(null);
  const headingId = useId();
  const [shown, setShown] = useState({ openings: 0, heading: '', text: '' });
  if (heading !== null && openings !== shown.openings) setShown({ openings, heading, text: '' });

  useEffect(() => {
    const element = dialog.current;
    if (heading === null) {
      const fade = setTimeout(() => element?.close(), FADE_MILLISECONDS);
      return () => clearTimeout(fade);
    }
    element?.show();
    element?.querySelector<HTMLElement>('input, button')?.focus();
  }, [heading, openings]);

  const send = (name: string): void => onEvent({ name, text: shown.text });
  const [first, ...others] = layout.buttons;

  return (
    <dialog
      ref={dialog}
      aria-labelledby={headingId}
      onKeyDown={({ key }) => key === 'Escape' && send(layout.escape)}
      style={{ transitionDuration: `${heading === null ? FADE_MILLISECONDS : 0}ms` }}
      className={clsx(
        'static m-auto w-full max-w-88 rounded-xl border border-line-strong/60 bg-surface p-4 text-ink shadow-xl transition-opacity',
        heading === null && 'opacity-0',
      )}
    >
      <form
        className="space-y-3"
        onSubmit={(submit) => {
          submit.preventDefault();
          send(first.event);
        }}
      >
        <p id={headingId} className="font-serif text-xl wrap-anywhere">
          {shown.heading}
        </p>
        {layout.textBox && (
          <label className="block text-muted">
            {layout.textBox}
            <input
              aria-describedby={headingId}
              autoComplete="off"
              value={shown.text}
              onChange={({ target }) => setShown({ ...shown, text: target.value })}
              className="mt-1 h-9 w-full rounded-lg border border-line-strong bg-surface px-2 text-base text-ink"
            />
          </label>
        )}
        <div className="flex flex-wrap gap-1.5">
          <Button type="submit" variant="primary">
            {first.label}
          </Button>
          {others.map(({ label, event }) => (
            <Button key={event} onClick={() => send(event)}>
              {label}
            </Button>
          ))}
        </div>
      </form>
    </dialog>
  );
}
