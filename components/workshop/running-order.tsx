import { ArrowDown, ArrowUp, X } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { IconButton } from '@/components/ui/button';
import type { Offering } from './agenda';

interface RunningOrderProps {
  readonly lessons: readonly Offering[];
  readonly offerings: readonly Offering[];
  readonly onChange: (lessons: readonly Offering[]) => void;
}

/** The chosen lessons, to be put in order. */
export function RunningOrder({ lessons, offerings, onChange }: RunningOrderProps): ReactElement {
  const list = useRef<HTMLOListElement>(null);
  const [news, setNews] = useState('');

  function move(from: number, to: number, button: HTMLElement): void {
    if (!lessons[to]) return;
    flushSync(() => onChange(lessons.toSpliced(from, 1).toSpliced(to, 0, lessons[from])));
    // An element loses the focus when it is moved in the page.
    button.focus();
    setNews(`${lessons[from].title} is now ${to + 1} of ${lessons.length}.`);
  }

  function remove(index: number): void {
    list.current?.focus({ preventScroll: true });
    onChange(lessons.toSpliced(index, 1));
    setNews(`${lessons[index].title} was removed.`);
  }

  return (
    <>
      <ol ref={list} aria-label="Running order" tabIndex={-1} className="divide-y outline-none">
        {lessons.map(({ slug, title, minutes, prerequisites }, index) => {
          const tooLate = lessons.slice(index + 1).filter((later) => prerequisites.includes(later.slug));
          const absent = offerings.filter(
            (other) => prerequisites.includes(other.slug) && !lessons.includes(other),
          );
          return (
            <li key={slug} className="flex items-center py-1.5">
              <span className="w-6 shrink-0 text-muted tabular-nums">{index + 1}</span>
              <span className="min-w-0 flex-1">
                <span className="block font-medium">{title}</span>
                <span className="block text-xs text-muted">
                  {minutes} min
                  {absent.length > 0 && ` · assumes ${absent.map((other) => `“${other.title}”`).join(', ')}`}
                </span>
                {tooLate.length > 0 && (
                  <span className="block text-xs text-warn">
                    Builds on “{tooLate[0].title}”, which comes later.
                  </span>
                )}
              </span>
              <IconButton
                icon={ArrowUp}
                label={`Move ${title} earlier`}
                aria-disabled={index === 0}
                onClick={({ currentTarget }) => move(index, index - 1, currentTarget)}
              />
              <IconButton
                icon={ArrowDown}
                label={`Move ${title} later`}
                aria-disabled={index === lessons.length - 1}
                onClick={({ currentTarget }) => move(index, index + 1, currentTarget)}
              />
              <IconButton icon={X} label={`Remove ${title}`} onClick={() => remove(index)} />
            </li>
          );
        })}
      </ol>
      <p aria-live="polite" className="sr-only">
        {news}
      </p>
    </>
  );
}
