import type { FileSystemAPI, SpawnOptions, WebContainer, WebContainerProcess } from '@webcontainer/api';
import pTimeout from 'p-timeout';

/** The part of a WebContainer that we use. */
export interface Container extends Pick<WebContainer, 'mount' | 'teardown'> {
  readonly fs: Pick<FileSystemAPI, 'rm'> & { readFile(path: string, encoding: 'utf8'): Promise<string> };
  spawn(command: string, args: string[], options?: SpawnOptions): Promise<WebContainerProcess>;
}

/** In milliseconds. The client has no timers of its own: whatever goes wrong, it waits for ever. */
export const DEADLINES = {
  boot: 30_000,
  /** For a file operation or a spawn. */
  call: 15_000,
  /** For a process to show a sign of life. */
  silence: 30_000,
  /** For a killed process to exit. */
  kill: 2_000,
  /** For output that is still on its way when a process exits. */
  drain: 100,
};

export type Deadlines = typeof DEADLINES;

/** The container cannot be used. The message is one sentence for the learner. */
export class ContainerUnavailable extends Error {}

/** Boots the page's one container, and replaces it when a process will not die. */
export class ContainerKeeper {
  private attempt: { ready: Promise<Container> } | null = null;

  constructor(
    private readonly boot: () => Promise<Container>,
    readonly deadlines: Deadlines = DEADLINES,
  ) {}

  /** A boot that hung cannot be retried in the page, so its failure stands unless it succeeds late. */
  get(): Promise<Container> {
    if (this.attempt) return this.attempt.ready;
    const booting = this.boot().catch((fault: unknown) => {
      if (fault instanceof ContainerUnavailable) throw fault;
      throw new ContainerUnavailable(`The WebContainer would not start (${String(fault)}).`);
    });
    const milliseconds = this.deadlines.boot;
    const message = new ContainerUnavailable(
      `The WebContainer did not start within ${milliseconds / 1000} seconds, so stackblitz.com may be blocked or unreachable.`,
    );
    const ready: Promise<Container> = pTimeout(booting, { milliseconds, message });
    const attempt = (this.attempt = { ready });
    booting.then(
      () => (attempt.ready = booting),
      () => {},
    );
    return attempt.ready;
  }

  /** The next `get` boots afresh. */
  discard(container: Container): void {
    this.attempt = null;
    try {
      container.teardown();
    } catch {
      // It throws when it has been torn down already, which is all that we wanted.
    }
  }
}
