import type { Activity, ActivityKind } from './program';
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

  /** Counts one more at this site, or one of another kind that began there. */
  note(site: ActivitySite, duration: Microseconds = 0, kind = site.kind): OpenActivity {
    const activity = this.find(site, kind) ?? this.open(site, kind);
    activity.count++;
    activity.duration += duration;
    return activity;
  }

  private find(site: ActivitySite, kind: ActivityKind): OpenActivity | undefined {
    const { activities } = this;
    for (let index = activities.length - 1; index >= Math.max(0, activities.length - LOOK_BACK); index--) {
      const known = activities[index];
      if (
        known.api === site.api &&
        known.kind === kind &&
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

  private open(site: ActivitySite, kind: ActivityKind): OpenActivity {
    const { api, threadId, laneName, laneKind, learnerAt, direct } = site;
    const activity = { kind, api, threadId, laneName, laneKind, learnerAt, direct, count: 0, duration: 0 };
    this.activities.push(activity);
    return activity;
  }
}
