import type { LanguageId } from '../../core/source';
import type { EngineRequest, EngineResponse, Host, Operation, RequestControls } from '../protocol';
import { RequestQueue, STOPPED } from '../request-queue';
import { unresponsive } from '../unresponsive';
import { isResponse } from '../validate-response';
import { ContainerUnavailable, type ContainerKeeper } from './container';
import { createProgressReader, HARNESS_FILE, harnessFiles, RESPONSE_FILE } from './harness';
import { runNode } from './supervise';

function parseJson(text: string | null): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return null;
  }
}

export interface ContainerHostParts {
  readonly keeper: ContainerKeeper;
  readonly loadEngine: (language: LanguageId) => Promise<string>;
  /** Takes any request that the container cannot, so that nothing is lost. */
  readonly fallback: Host;
  /** Hears why, in a sentence, each time that happens. */
  readonly onFallback: (reason: string) => void;
}

/** Runs the engine as a Node process in a WebContainer, one process a request. */
export class ContainerHost implements Host {
  private readonly queue = new RequestQueue();

  constructor(private readonly parts: ContainerHostParts) {}

  request<O extends Operation>(
    request: EngineRequest<O> & { readonly operation: O },
    { signal, onProgress }: RequestControls = {},
  ): Promise<EngineResponse<O>> {
    return this.queue.add(signal, (stop) => this.performOrFallBack<O>(request, { signal: stop, onProgress }));
  }

  dispose(): void {
    this.queue.stopAll();
  }

  private async performOrFallBack<O extends Operation>(
    request: EngineRequest<O> & { readonly operation: O },
    controls: RequestControls,
  ): Promise<EngineResponse<O>> {
    try {
      return await this.perform<O>(request, controls);
    } catch (fault) {
      // Anything else is a failed download, which the fallback will meet too and knows how to report.
      if (fault instanceof ContainerUnavailable) this.parts.onFallback(fault.message);
      return this.parts.fallback.request<O>(request, controls);
    }
  }

  private async perform<O extends Operation>(
    request: EngineRequest<O> & { readonly operation: O },
    { signal, onProgress }: RequestControls,
  ): Promise<EngineResponse<O>> {
    const { keeper, loadEngine } = this.parts;
    const readProgress = createProgressReader();
    const ending = await runNode(keeper, {
      files: harnessFiles(await loadEngine(request.job.language), request as EngineRequest),
      args: [HARNESS_FILE],
      resultFile: RESPONSE_FILE,
      signal,
      onOutput(chunk) {
        const progress = readProgress(chunk);
        if (progress) onProgress?.(progress);
        return progress !== null;
      },
    });
    if (ending.how !== 'exited')
      return ending.how === 'stopped' ? STOPPED : unresponsive(keeper.deadlines.silence / 1000);

    // Errors have been lost with an exit code of 0, so only the file is believed.
    const response = parseJson(ending.result);
    if (isResponse<O>(request.operation, response)) return response;
    throw new ContainerUnavailable(
      `The engine ended in the WebContainer with code ${ending.code} and no answer.`,
    );
  }
}
