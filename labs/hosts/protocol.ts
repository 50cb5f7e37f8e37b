import type { Rule } from '../checker/lab';
import type {
  CheckReport,
  ExploreReport,
  Progress,
  ReplayReport,
  RunReport,
  SteerReport,
} from '../checker/reports';
import type { Steering } from '../checker/steer';
import type { Completion, Cursor, Hover, SignatureHelp } from '../core/language-service';
import type { RunSettings } from '../core/program';
import type { Diagnostic, LanguageId, SourceFile } from '../core/source';

/** A program and how to judge its runs. */
export interface Job {
  readonly language: LanguageId;
  readonly files: readonly SourceFile[];
  readonly settings: Partial<RunSettings>;
  readonly rules: readonly Rule[];
}

interface Operations {
  /** Only compiles, for marking errors as the learner types. */
  diagnose: { input: object; report: true };
  /** With no seed, takes the likeliest schedule. */
  run: { input: { seed?: number; trace?: boolean }; report: RunReport };
  replay: { input: { schedule: string; trace?: boolean }; report: ReplayReport };
  explore: { input: { schedules?: number; seed?: number }; report: ExploreReport };
  check: { input: { schedules?: number; seed?: number; trace?: boolean }; report: CheckReport };
  /** Runs as far as a person's moves go, and says what they can do next. */
  steer: { input: Steering; report: SteerReport };
  complete: { input: { cursor: Cursor }; report: Completion[] };
  hover: { input: { cursor: Cursor }; report: Hover | null };
  signatureHelp: { input: { cursor: Cursor }; report: SignatureHelp | null };
}

export type Operation = keyof Operations;

export type EngineRequest<O extends Operation = Operation> = {
  [K in O]: { readonly operation: K; readonly job: Job } & Readonly<Operations[K]['input']>;
}[O];

export type EngineResponse<O extends Operation = Operation> =
  | {
      readonly status: 'done';
      /** The compiler's warnings. */
      readonly diagnostics: readonly Diagnostic[];
      readonly report: Operations[O]['report'];
    }
  /** The program, or the schedule given, was refused; the diagnostics say why. */
  | { readonly status: 'refused'; readonly diagnostics: readonly Diagnostic[] }
  /** A fault of the engine or its host, never of the learner's program. */
  | { readonly status: 'crashed'; readonly message: string }
  | { readonly status: 'stopped' };

export interface RequestControls {
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
}

/** A place where the engine runs. `request` never rejects. */
export interface Host {
  request<O extends Operation>(
    request: EngineRequest<O> & { readonly operation: O },
    controls?: RequestControls,
  ): Promise<EngineResponse<O>>;
  dispose(): void;
}
