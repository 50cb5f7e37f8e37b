import {
  array,
  boolean,
  enum as oneOf,
  literal,
  nullable,
  number,
  object,
  string,
  union,
  unknown,
  type ZodMiniType,
} from 'zod/mini';
import type { Progress } from '../checker/reports';
import type { EngineResponse, Operation } from './protocol';

const position = object({ file: string(), line: number() });
const range = object({ ...position.shape, column: number(), endLine: number(), endColumn: number() });
const diagnostics = array(
  object({
    severity: oneOf(['error', 'unsupported', 'limit', 'warning']),
    code: nullable(string()),
    message: string(),
    range: nullable(range),
  }),
);
const diagnosis = object({
  kind: oneOf([
    'deadlock',
    'hang',
    'spin',
    'starvation',
    'exception',
    'leak',
    'expectation',
    'limit',
    'compile',
  ]),
  code: nullable(string()),
  message: string(),
  at: nullable(position),
  details: array(object({ text: string(), at: nullable(position) })),
});

/** Only what the page itself reads. The timeline, which reads the rest, is drawn inside an error boundary. */
const trace = object({ events: array(object({ at: nullable(position) })), lanes: array(unknown()) });

const result = {
  output: string(),
  failure: nullable(diagnosis),
  warnings: array(diagnosis),
  schedule: string(),
};
const run = object({ ...result, trace: nullable(trace), switches: number() });

const picks = array(number());
const steerOption = object({
  actor: number(),
  text: string(),
  thread: nullable(object({ name: string(), at: nullable(position) })),
  picks,
  stallPicks: nullable(picks),
});

const REPORTS: Readonly<Record<Operation, ZodMiniType>> = {
  diagnose: literal(true),
  run,
  replay: object({ fit: oneOf(['exact', 'refound', 'lost']), run }),
  explore: object({
    schedules: number(),
    outcomes: array(object({ ...result, count: number() })),
    coverage: nullable(object({ switches: number(), all: boolean() })),
    cutShort: boolean(),
  }),
  check: object({ passed: boolean(), schedules: number(), run }),
  steer: object({ run, picks, options: nullable(array(steerOption)), drew: boolean() }),
  complete: array(object({ label: string(), kind: string(), detail: string() })),
  hover: nullable(object({ code: string() })),
  signatureHelp: nullable(
    object({
      signatures: array(object({ label: string(), parameters: array(string()) })),
      activeSignature: number(),
      activeParameter: number(),
    }),
  ),
};

const progress = object({ done: number(), total: number() });

export function isProgress(value: unknown): value is Progress {
  return progress.safeParse(value).success;
}

/** Learner JavaScript shares a realm with the engine, so nothing that comes back is taken on trust. */
export function isResponse<O extends Operation>(operation: O, value: unknown): value is EngineResponse<O> {
  const response = union([
    object({ status: literal('done'), diagnostics, report: REPORTS[operation] }),
    object({ status: literal('refused'), diagnostics }),
    object({ status: literal('crashed'), message: string() }),
  ]);
  return response.safeParse(value).success;
}
