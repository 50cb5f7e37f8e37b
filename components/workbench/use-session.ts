import { startTransition, useCallback, useEffect, useRef, useState } from 'react';
import type { Progress, RunReport } from '@/labs/checker/reports';
import type { SourcePosition } from '@/labs/core/source';
import type { Host, Job } from '@/labs/hosts/protocol';
import { firstStepShown } from './first-step';
import { runHost } from './hosts';
import { perform, type Command, type Result } from './result';

/** The run on the timeline. */
export interface Replay {
  /** Different for each run. */
  readonly key: number;
  readonly job: Job;
  readonly run: RunReport;
  readonly step: number;
}

/** One conversation with the engine: what it is doing, what it last said and where the timeline stands. */
export interface Session {
  readonly busy: Command['operation'] | null;
  readonly progress: Progress | null;
  readonly verdict: { readonly job: Job; readonly result: Result } | null;
  readonly replay: Replay | null;
  /** Replaces any command that is still running. */
  readonly start: (job: Job, command: Command) => void;
  /** Puts one outcome of the last exploration on the timeline, and keeps the list of them. */
  readonly showOutcome: (schedule: string) => void;
  readonly stop: () => void;
  readonly setStep: (step: number) => void;
}

export function sameText(a: Job, b: Job): boolean {
  return a.files.every(({ text }, index) => text === b.files[index]?.text);
}

export function positionOf(replay: Replay | null): SourcePosition | null {
  return replay?.run.trace?.events[replay.step]?.at ?? null;
}

export function useSession(host: Host = runHost): Session {
  const [busy, setBusy] = useState<Session['busy']>(null);
  const [progress, setProgress] = useState<Progress | null>(null);
  const [verdict, setVerdict] = useState<Session['verdict']>(null);
  const [replay, setReplay] = useState<Replay | null>(null);
  const running = useRef<AbortController>(null);
  const runs = useRef(0);

  useEffect(() => () => running.current?.abort(), []);

  const setStep = useCallback((step: number) => setReplay((current) => current && { ...current, step }), []);

  async function send(job: Job, command: Command, keepVerdict: boolean): Promise<void> {
    running.current?.abort();
    const controller = (running.current = new AbortController());
    setBusy(command.operation);
    setProgress(null);
    const result = await perform(host, job, command, { signal: controller.signal, onProgress: setProgress });
    if (running.current !== controller) return;

    const run = 'run' in result ? result.run : null;
    // A step means nothing in any run but the one that it was counted in.
    const isExact = result.status === 'replayed' && result.fit === 'exact';
    const step = command.operation === 'replay' && isExact ? command.step : undefined;
    // A run that is scheduled by hand stays one run as it grows.
    if (command.operation !== 'steer' || !command.before) runs.current++;
    setBusy(null);
    const next = run && { key: runs.current, job, run, step: firstStepShown(run, step) };
    // A check's verdict need not wait for its timeline to be drawn.
    if (command.operation === 'check') startTransition(() => setReplay(next));
    else setReplay(next);
    if (!keepVerdict || !run) setVerdict({ job, result });
  }

  return {
    busy,
    progress,
    verdict,
    replay,
    start: (job, command) => void send(job, command, false),
    showOutcome(schedule) {
      if (verdict) void send(verdict.job, { operation: 'replay', schedule }, true);
    },
    stop: () => running.current?.abort(),
    setStep,
  };
}
