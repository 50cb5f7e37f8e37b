import { check, replaySchedule } from '../checker/check';
import { explore } from '../checker/explore';
import { createJudge } from '../checker/judge';
import { LIKELIEST, randomPlan } from '../checker/plan';
import type { Progress } from '../checker/reports';
import { parseSchedule } from '../checker/schedule';
import { steer } from '../checker/steer';
import { reportOf, runTrial, type Rig } from '../checker/trial';
import type { LanguageService } from '../core/language-service';
import { DEFAULT_SETTINGS, type Compilation, type Compiler } from '../core/program';
import type { LanguageId } from '../core/source';
import type { EngineRequest, EngineResponse, Job, Operation } from './protocol';

export interface Language {
  readonly compile: Compiler;
  readonly service?: LanguageService;
}

type OnProgress = (progress: Progress) => void;

/** What every host runs. It never throws, and reports progress after each schedule. */
export type Engine = <O extends Operation>(
  request: EngineRequest<O> & { readonly operation: O },
  onProgress?: OnProgress,
) => EngineResponse<O>;

type EditorOperation = keyof LanguageService;

function refusal(message: string): EngineResponse {
  return { status: 'refused', diagnostics: [{ severity: 'error', code: null, message, range: null }] };
}

function answerEditor(
  { operation, job, cursor }: EngineRequest<EditorOperation>,
  { service }: Language,
): EngineResponse {
  if (!service) return refusal(`The engine has no editor service for ${job.language}.`);
  return { status: 'done', diagnostics: [], report: service[operation](job.files, cursor) };
}

function execute(
  request: EngineRequest<Exclude<Operation, EditorOperation>>,
  { program, diagnostics }: Compilation,
  onProgress?: OnProgress,
): EngineResponse {
  if (!program) return { status: 'refused', diagnostics };
  const { files, rules, settings } = request.job;
  const rig: Rig = {
    program,
    settings: { ...DEFAULT_SETTINGS, ...settings },
    judge: createJudge(files, rules),
  };
  const done = { status: 'done', diagnostics } as const;

  switch (request.operation) {
    case 'diagnose':
      return { ...done, report: true };
    case 'run': {
      const plan = request.seed === undefined ? LIKELIEST : randomPlan(request.seed);
      return { ...done, report: reportOf(rig, runTrial(rig, plan, { trace: request.trace })) };
    }
    case 'replay': {
      const schedule = parseSchedule(request.schedule);
      if (typeof schedule === 'string') return refusal(schedule);
      return { ...done, report: replaySchedule(rig, schedule, { trace: request.trace, onProgress }) };
    }
    case 'explore':
      return { ...done, report: explore(rig, { ...request, onProgress }) };
    case 'check':
      return { ...done, report: check(rig, { ...request, onProgress }) };
    case 'steer':
      return { ...done, report: steer(rig, request) };
  }
}

export function createEngine(languages: Partial<Record<LanguageId, Language>>): Engine {
  // Marking errors, Run, Check and replay usually follow one another on the same text.
  let latest: { readonly key: string; readonly compilation: Compilation } | undefined;

  function compile({ language, files }: Job, compiler: Compiler): Compilation {
    const key = JSON.stringify([language, files]);
    if (latest?.key !== key) latest = { key, compilation: compiler(files) };
    return latest.compilation;
  }

  function respond(request: EngineRequest, onProgress?: OnProgress): EngineResponse {
    const language = languages[request.job.language];
    if (!language) return { status: 'crashed', message: `This engine does not run ${request.job.language}.` };
    try {
      if ('cursor' in request) return answerEditor(request, language);
      return execute(request, compile(request.job, language.compile), onProgress);
    } catch (fault) {
      latest = undefined;
      return {
        status: 'crashed',
        message: fault instanceof Error ? (fault.stack ?? fault.message) : String(fault),
      };
    }
  }

  return respond as Engine;
}
