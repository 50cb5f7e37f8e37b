import type { ReactElement } from 'react';
import { GuidePage } from '@/components/guides/guide-page';
import { LinkedHeading } from '@/components/lesson/linked-heading';
import { siteUrl } from '@/components/site/urls';
import { GUIDES } from '@/content/guides';
import type { ReferenceGroup } from '@/content/model';
import { LIMITS } from '@/labs/core/limits';
import { ReferenceBrowser } from './reference-browser';

export function ReferencePage({ groups }: { readonly groups: readonly ReferenceGroup[] }): ReactElement {
  const index = groups.map(({ name, entries }) => ({ name, entries: entries.map((entry) => entry.name) }));
  return (
    <GuidePage guide={GUIDES.reference}>
      <p>
        This list is made from the engine itself. Inherited members are under their base type, and most of
        JavaScript’s standard objects are listed only by name. A program that uses anything else is refused,
        by name. The few{' '}
        <a className="link" href={siteUrl(`${GUIDES.differences.path}#what-is-refused`)}>
          language features that are refused
        </a>{' '}
        are listed with the other differences, and the{' '}
        <a className="link" href="#limits">
          limits
        </a>{' '}
        are at the end.
      </p>
      <h2 className="sr-only">Types and modules</h2>
      <ReferenceBrowser index={index} />
      <LinkedHeading level={2} id="limits">
        Limits
      </LinkedHeading>
      <p>They are the same on every device.</p>
      <ul>
        {Object.values(LIMITS).map(({ most, unit }) => (
          <li key={unit}>
            {most.toLocaleString('en-US')} {unit}
          </li>
        ))}
      </ul>
    </GuidePage>
  );
}
