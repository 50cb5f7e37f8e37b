import type { DiagnosisDetail } from '../../../core/diagnosis';
import { formatDuration } from '../../../core/duration';
import type { Microseconds } from '../../../core/trace';
import { machine } from '../current';
import { blamedSite } from '../frame';
import type { ThreadPool } from '../pool';
import { bestPosition, type Site } from '../site';
import type { VirtualThread } from '../thread';

/** Work that waited less than this was only queued, not starved. */
const STARVED: Microseconds = 100_000;

interface Culprit {
  readonly api: string;
  count: number;
}

/** Notices work that waits in the pool's queues while the pool's threads are blocked. */
export class StarvationWatch {
  private culprits: Map<Site | null, Culprit> | null = null;
  private blockedAt: Microseconds = -1;
  private longestWait: Microseconds = 0;

  /** The clock is about to jump with work still queued. */
  observe(pool: ThreadPool): void {
    const stopped = ({ wait }: VirtualThread): boolean => wait !== null && wait.style !== 'runtime';
    if (this.longestWait >= STARVED) {
      this.blockedAt = machine.now;
      return;
    }
    const blocked = pool.threads.filter(stopped);
    if (blocked.length * 2 < pool.active) return;
    this.blockedAt = machine.now;
    this.culprits = new Map();
    for (const { top, wait } of blocked) {
      const site = blamedSite(top);
      const culprit = this.culprits.get(site) ?? { api: wait?.api ?? '', count: 0 };
      culprit.count++;
      this.culprits.set(site, culprit);
    }
  }

  waited(queuedAt: Microseconds): void {
    if (this.blockedAt >= queuedAt) this.longestWait = Math.max(this.longestWait, machine.now - queuedAt);
  }

  warn(): void {
    if (!this.culprits || this.longestWait < STARVED) return;
    const culprits = [...this.culprits].sort(([, a], [, b]) => b.count - a.count);
    const details = culprits.map(([site, { api, count }]): DiagnosisDetail => ({
      text: `${count === 1 ? 'One pool thread was' : `${count} pool threads were`} blocked in \`${api}\`.`,
      at: site?.position ?? null,
    }));
    machine.warn({
      kind: 'starvation',
      code: 'blocked-pool',
      message: `Work waited ${formatDuration(this.longestWait)} for a pool thread, because the pool's threads were blocked in \`${culprits[0][1].api}\` and it adds new ones only slowly.`,
      at: bestPosition(details.map(({ at }) => at)),
      details,
    });
  }
}
