import type { ReactElement } from 'react';

/** Plain text in which backticks mark code. One that follows a letter opens nothing, as in .NET's List`1. */
export function TickedText({ text }: { readonly text: string }): ReactElement {
  return (
    <>
      {text.split(/\B`([^`]+)`/).map((part, index) =>
        index % 2 === 0 ? (
          part
        ) : (
          <code key={index} className="rounded bg-ink/6 px-1 py-px text-[0.88em] wrap-anywhere">
            {part}
          </code>
        ),
      )}
    </>
  );
}
