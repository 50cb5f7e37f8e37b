import type { ReactElement } from 'react';
import { LessonLink } from '@/components/site/lesson-link';
import { TickedText } from '@/components/ui/ticked-text';
import { COMPARISON, type ComparisonRow } from '@/content/comparison';
import { GUIDES } from '@/content/guides';
import type { LessonSummary } from '@/content/model';
import { GuidePage } from './guide-page';

/** On a phone each row is stacked, so its cells say which runtime they are about. */
function Construct({ runtime, text }: { readonly runtime: string; readonly text: string }): ReactElement {
  return (
    <td>
      <span className="eyebrow inline-block w-24 sm:hidden">{runtime}</span>
      <TickedText text={text} />
    </td>
  );
}

function Row({
  row,
  lessons,
}: {
  readonly row: ComparisonRow;
  readonly lessons: readonly LessonSummary[];
}): ReactElement {
  return (
    <tr className="break-inside-avoid max-sm:grid max-sm:gap-1.5 max-sm:border-t max-sm:py-4 max-sm:*:border-0! max-sm:*:p-0!">
      <th scope="row" className="border-line! py-2.5! align-top! text-[0.9375rem]!">
        {row.topic}
      </th>
      <Construct runtime=".NET" text={row.dotnet} />
      <Construct runtime="JavaScript" text={row.javascript} />
      <td>
        <TickedText text={row.difference} />
        <p className="mt-1 flex flex-wrap gap-x-4 text-[0.8125rem] leading-6 print:hidden">
          {lessons
            .filter(({ slug }) => row.lessons.includes(slug))
            .map((lesson) => (
              <LessonLink key={lesson.slug} lesson={lesson} />
            ))}
        </p>
      </td>
    </tr>
  );
}

export function ComparisonTable({ lessons }: { readonly lessons: readonly LessonSummary[] }): ReactElement {
  return (
    <GuidePage guide={GUIDES.compare}>
      <div className="span-wide">
        <table className="data-table">
          <thead className="max-sm:hidden">
            <tr>
              <th scope="col" className="w-[15%]">
                Topic
              </th>
              <th scope="col" className="w-[22%]">
                .NET
              </th>
              <th scope="col" className="w-[21%]">
                JavaScript
              </th>
              <th scope="col">The difference that bites</th>
            </tr>
          </thead>
          <tbody>
            {COMPARISON.map((row) => (
              <Row key={row.topic} row={row} lessons={lessons} />
            ))}
          </tbody>
        </table>
      </div>
    </GuidePage>
  );
}
