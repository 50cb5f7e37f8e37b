import { Square, Terminal } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { useHydrated } from '@/components/ui/use-hydrated';
import type { Job } from '@/labs/hosts/protocol';
import type { UnmodelledRun } from '@/labs/hosts/webcontainer/unmodelled';
import { Output } from './findings';
import { chooseHost, useHostChoice } from './host-choice';

async function runOnContainersNode({ files }: Job, signal: AbortSignal): Promise<UnmodelledRun | string> {
  try {
    const [{ keeper }, { runUnmodelled }] = await Promise.all([
      import('./container'),
      import('@/labs/hosts/webcontainer/unmodelled'),
    ]);
    return await runUnmodelled(keeper, files, signal);
  } catch (fault) {
    return fault instanceof Error ? fault.message : String(fault);
  }
}

function ContainerOutput({
  run: { output, nodeVersion, ending },
}: {
  readonly run: UnmodelledRun;
}): ReactElement {
  return (
    <div role="group" aria-label="The WebContainer’s output" className="space-y-1.5 border-t px-4 py-3">
      <p className="eyebrow">
        The WebContainer’s own Node {nodeVersion},{' '}
        {typeof ending === 'number' ? `exit code ${ending}` : ending}
      </p>
      <Output text={output} />
      <p className="text-xs text-muted">
        This ran without the model. A WebContainer’s ordering has differed from real Node’s.
      </p>
    </div>
  );
}

/** Where the engine runs, and for TypeScript a run on the container's own Node. */
export function HostBar({ job }: { readonly job: Job }): ReactElement {
  const { host, fallbackReason } = useHostChoice();
  const [unmodelled, setUnmodelled] = useState<UnmodelledRun | string | null>(null);
  const [busy, setBusy] = useState(false);
  const running = useRef<AbortController>(null);
  const hydrated = useHydrated();
  useEffect(() => () => running.current?.abort(), []);

  async function run(): Promise<void> {
    running.current = new AbortController();
    setBusy(true);
    setUnmodelled(await runOnContainersNode(job, running.current.signal));
    setBusy(false);
  }

  return (
    <div className="print:hidden">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 border-t px-3 py-1.5 text-muted">
        <label className="flex items-center gap-2">
          Run in
          <select
            className="select"
            disabled={!hydrated}
            value={host}
            onChange={({ target }) => chooseHost(target.value === 'worker' ? 'worker' : 'webcontainer')}
          >
            <option value="worker">This browser’s sandbox</option>
            <option value="webcontainer">A WebContainer</option>
          </select>
        </label>
        {host === 'webcontainer' && (
          <span className="text-xs">It loads from stackblitz.com, and code in it can reach the network.</span>
        )}
        {host === 'webcontainer' && job.language === 'typescript' && (
          <Button
            variant="quiet"
            className="ml-auto"
            icon={busy ? Square : Terminal}
            onClick={() => (busy ? running.current?.abort() : void run())}
          >
            {busy ? 'End the process' : 'Try without the model'}
          </Button>
        )}
      </div>
      {fallbackReason && <Notice>{fallbackReason} Your code runs in this browser’s sandbox instead.</Notice>}
      {typeof unmodelled === 'string' ? (
        <Notice>{unmodelled}</Notice>
      ) : (
        unmodelled && <ContainerOutput run={unmodelled} />
      )}
    </div>
  );
}
