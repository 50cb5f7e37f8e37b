import type { CheckReport, ExploreReport, RunReport, ScheduleFit, SteerReport } from '@/labs/checker/reports';
import type { Steering } from '@/labs/checker/steer';
import type { Diagnostic } from '@/labs/core/source';
import type { EngineResponse, Host, Job, RequestControls } from '@/labs/hosts/protocol';

export interface SteerCommand extends Steering {
  readonly operation: 'steer';
  /** The move that Undo goes back to; null at the start. */
  readonly before: SteerCommand | null;
}

export interface Steered extends SteerReport {
  readonly status: 'steered';
  readonly command: SteerCommand;
}

export type Command =
  | SteerCommand
  | { readonly operation: 'run' | 'check' | 'explore' }
  /** With a step, the timeline opens at that moment. */
  | { readonly operation: 'replay'; readonly schedule: string; readonly step?: number };

type Report =
  | Steered
  | { readonly status: 'ran'; readonly run: RunReport }
  | { readonly status: 'replayed'; readonly run: RunReport; readonly fit: ScheduleFit }
  | ({ readonly status: 'checked' } & CheckReport)
  | ({ readonly status: 'explored' } & ExploreReport);

/** What came of a command, whichever it was. */
export type Result =
  (Report & { readonly diagnostics: readonly Diagnostic[] }) | Exclude<EngineResponse, { status: 'done' }>;

/** Whether it is a run that a person is scheduling, and that waits for their next move. */
export function isPaused(result: Result | undefined): boolean {
  return result?.status === 'steered' && result.options !== null;
}

export async function perform(
  host: Host,
  job: Job,
  command: Command,
  controls: RequestControls,
): Promise<Result> {
  switch (command.operation) {
    case 'run': {
      const response = await host.request({ operation: 'run', job, trace: true }, controls);
      if (response.status !== 'done') return response;
      return { status: 'ran', run: response.report, diagnostics: response.diagnostics };
    }
    case 'replay': {
      const response = await host.request(
        { operation: 'replay', job, schedule: command.schedule, trace: true },
        controls,
      );
      if (response.status !== 'done') return response;
      return { ...response.report, status: 'replayed', diagnostics: response.diagnostics };
    }
    case 'check': {
      const response = await host.request({ operation: 'check', job, trace: true }, controls);
      if (response.status !== 'done') return response;
      return { ...response.report, status: 'checked', diagnostics: response.diagnostics };
    }
    case 'steer': {
      const { picks, stride, seed } = command;
      const response = await host.request({ operation: 'steer', job, picks, stride, seed }, controls);
      if (response.status !== 'done') return response;
      return { ...response.report, status: 'steered', command, diagnostics: response.diagnostics };
    }
    case 'explore': {
      const response = await host.request({ operation: 'explore', job }, controls);
      if (response.status !== 'done') return response;
      return { ...response.report, status: 'explored', diagnostics: response.diagnostics };
    }
  }
}
