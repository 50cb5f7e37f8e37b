import type { Activity } from './program';
import type { Microseconds } from './trace';

export type ActivitySite = Omit<Activity, 'count' | 'duration'>;

export interface OpenActivity extends ActivitySite {
  /** A model takes one off when something that it counted as left behind is removed after all. */
  count: number;
  /** A model adds to this when a wait ends, and at the end of the run for waits that never did. */
  duration: Microseconds;
}

/** Finding a site's earlier tally only keeps the list short, so the search need not go far back. */
const LOOK_BACK = 24;

export class ActivityTally {
  readonly activities: OpenActivity[] = [];

  /** Counts one more at this site. */
  note(site: ActivitySite, duration: Microseconds = 0): OpenActivity {
    const activity = this.find(site) ?? this.open(site);
    activity.count++;
    activity.duration += duration;
    return activity;
  }

  private find(site: ActivitySite): OpenActivity | undefined {
    const { activities } = this;
    for (let index = activities.length - 1; index >= Math.max(0, activities.length - LOOK_BACK); index--) {
      const known = activities[index];
      if (
        known.api === site.api &&
        known.kind === site.kind &&
        known.threadId === site.threadId &&
        known.laneName === site.laneName &&
        known.direct === site.direct &&
        known.learnerAt?.line === site.learnerAt?.line
      ) {
        return known;
      }
    }
    return undefined;
  }

  private open({ kind, api, threadId, laneName, laneKind, learnerAt, direct }: ActivitySite): OpenActivity {
    const activity = { kind, api, threadId, laneName, laneKind, learnerAt, direct, count: 0, duration: 0 };
    this.activities.push(activity);
    return activity;
  }
}
