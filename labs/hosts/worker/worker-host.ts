import type { LanguageId } from '../../core/source';
import { downloadFailure } from '../engine-download';
import type { EngineRequest, EngineResponse, Host, Operation, RequestControls } from '../protocol';
import { RequestQueue, STOPPED } from '../request-queue';
import { mayBacktrack, unresponsive, WATCHDOG_SECONDS } from '../unresponsive';
import { isProgress, isResponse } from '../validate-response';
import { startSandbox, type Sandbox, type SandboxListener, type SandboxStarter } from './sandbox';

/** V8 keeps the code compiled for each edit long after it was last run, and only a new worker gives that back. */
export const PROGRAMS_PER_WORKER = 60;

const COMPILING: readonly Operation[] = ['run', 'check', 'explore', 'diagnose'];

function crashed(message: string): EngineResponse<never> {
  return { status: 'crashed', message };
}

/** Runs requests one at a time in a sandboxed worker, which it replaces when it is stopped, goes wrong or grows old. */
export class WorkerHost implements Host {
  private worker: { readonly language: LanguageId; readonly sandbox: Sandbox; programs: number } | null =
    null;
  private listener: SandboxListener | null = null;
  private readonly queue = new RequestQueue();

  constructor(
    private readonly loadEngine: (language: LanguageId) => Promise<string>,
    private readonly start: SandboxStarter = startSandbox,
  ) {}

  request<O extends Operation>(
    request: EngineRequest<O> & { readonly operation: O },
    { signal, onProgress }: RequestControls = {},
  ): Promise<EngineResponse<O>> {
    return this.queue.add(signal, (stop) => this.perform<O>(request, { signal: stop, onProgress }));
  }

  dispose(): void {
    this.queue.stopAll();
    this.discardWorker();
  }

  private discardWorker(): void {
    this.worker?.sandbox.terminate();
    this.worker = null;
  }

  private async perform<O extends Operation>(
    request: EngineRequest<O> & { readonly operation: O },
    controls: RequestControls,
  ): Promise<EngineResponse<O>> {
    const { language } = request.job;
    let source: string;
    try {
      source = await this.loadEngine(language);
    } catch (error) {
      return downloadFailure(error);
    }
    if (controls.signal?.aborted) return STOPPED;
    return this.exchange<O>(this.sandboxFor(request, source), request, controls);
  }

  private sandboxFor(
    { operation, job: { language } }: Pick<EngineRequest, 'operation' | 'job'>,
    source: string,
  ): Sandbox {
    const { worker } = this;
    if (worker && COMPILING.includes(operation)) worker.programs++;
    if (worker?.language === language && worker.programs <= PROGRAMS_PER_WORKER) return worker.sandbox;
    this.discardWorker();
    const sandbox = this.start(source, {
      onMessage: (message) => this.listener?.onMessage(message),
      onCrash: (reason) => (this.listener ? this.listener.onCrash(reason) : this.discardWorker()),
    });
    this.worker = { language, sandbox, programs: 1 };
    return sandbox;
  }

  private exchange<O extends Operation>(
    sandbox: Sandbox,
    request: EngineRequest<O> & { readonly operation: O },
    { signal, onProgress }: RequestControls,
  ): Promise<EngineResponse<O>> {
    return new Promise((resolve) => {
      const limit = WATCHDOG_SECONDS[mayBacktrack(request.job) ? 'backtracking' : 'lastResort'];
      // Counting ticks, not time, means that a laptop waking from sleep does not look like a hang.
      let silentSeconds = 0;
      const watchdog = setInterval(() => {
        if (++silentSeconds >= limit) abandon(unresponsive(limit));
      }, 1000);
      const finish = (response: EngineResponse<O>): void => {
        clearInterval(watchdog);
        this.listener = null;
        resolve(response);
      };
      const abandon = (response: EngineResponse<O>): void => {
        this.discardWorker();
        finish(response);
      };

      const listener: SandboxListener = {
        onCrash: (reason) => abandon(crashed(`The engine’s worker crashed. ${reason}`)),
        onMessage(message) {
          const { progress, response }: { progress?: unknown; response?: unknown } = Object(message);
          if (isProgress(progress)) {
            silentSeconds = 0;
            onProgress?.(progress);
          } else if (!isResponse<O>(request.operation, response)) {
            abandon(crashed('The engine gave an answer that makes no sense.'));
          } else {
            (response.status === 'crashed' ? abandon : finish)(response);
          }
        },
      };
      this.listener = listener;
      signal?.addEventListener('abort', () => {
        if (this.listener === listener) abandon(STOPPED);
      });
      sandbox.send(request as EngineRequest);
    });
  }
}
