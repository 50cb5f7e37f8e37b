'use client';

import { RotateCcw } from 'lucide-react';
import { useMemo, useRef, useState, type ReactElement } from 'react';
import { useDrafts } from '@/components/storage/drafts';
import { Button } from '@/components/ui/button';
import { TickedText } from '@/components/ui/ticked-text';
import { useHydrated } from '@/components/ui/use-hydrated';
import { ProgressBar } from '@/components/workbench/controls';
import { DiagnosisView, Output } from '@/components/workbench/findings';
import { ReplayPanel } from '@/components/workbench/replay-panel';
import { useSession } from '@/components/workbench/use-session';
import { Verdict } from '@/components/workbench/verdict';
import { labProgramId } from '@/content/addresses';
import { labFiles, type Demo, type Lab } from '@/labs/checker/lab';
import { demoJob, readDemoScreen, type DemoEvent } from '@/labs/hosts/demo';
import { DemoDialog } from './demo-dialog';

interface LabDemoProps {
  readonly lab: Lab;
  readonly demo: Demo;
}

interface DemoAppProps extends LabDemoProps {
  readonly answer: string;
  readonly onRestart: () => void;
  /** The reader has just asked for a fresh start, so the focus stays on that button. */
  readonly restarted: boolean;
}

function DemoApp({ lab, demo, answer, onRestart, restarted }: DemoAppProps): ReactElement {
  const events = useRef<DemoEvent[]>([]);
  const session = useSession();
  const hydrated = useHydrated();
  const { verdict, replay } = session;
  const failure = replay?.run.failure;
  const screen = readDemoScreen(replay?.run.output ?? '');

  function send(event: DemoEvent): void {
    if (failure) return;
    events.current.push(event);
    session.start(demoJob(lab, answer, events.current), { operation: 'run' });
  }

  return (
    <section aria-label={demo.title} className="card code-card span-wide font-sans text-sm print:hidden">
      <fieldset disabled={!hydrated} className="relative flex flex-wrap items-center gap-1.5 border-b p-2.5">
        <p className="mr-auto px-1.5 font-medium">{demo.title}</p>
        <Button variant="quiet" icon={RotateCcw} autoFocus={restarted} onClick={onRestart}>
          Start again
        </Button>
        <ProgressBar session={session} />
      </fieldset>
      <div className="grid md:grid-cols-2">
        <fieldset disabled={!hydrated} className="flex min-h-80 min-w-0 flex-col gap-3 bg-sunken p-4">
          <div className="flex flex-wrap gap-1.5">
            {demo.buttons.map(({ label, event }) => (
              <Button key={event} aria-disabled={!!failure} onClick={() => send({ name: event, text: '' })}>
                {label}
              </Button>
            ))}
          </div>
          <p className="text-muted">
            <TickedText text={demo.about} />
          </p>
          {demo.dialog && (
            <DemoDialog
              layout={demo.dialog}
              screen={failure ? { ...screen, dialog: null } : screen}
              onEvent={send}
            />
          )}
        </fieldset>
        <div role="log" aria-label="What the app printed" className="min-w-0 space-y-3 p-4 md:border-l">
          <p className="eyebrow">Output</p>
          <Output text={screen.log} />
          {failure && (
            <div className="rounded-lg bg-bad-soft px-3 py-2.5">
              <p className="font-semibold text-bad">The app has stopped. Start again, or change your code.</p>
              <DiagnosisView diagnosis={failure} />
            </div>
          )}
          {verdict && !replay && <Verdict result={verdict.result} />}
        </div>
      </div>
      <ReplayPanel replay={replay} onStepChange={session.setStep} brief />
    </section>
  );
}

/** An app that runs on the learner's answer. It starts afresh whenever that answer changes. */
export function LabDemo({ lab, demo }: LabDemoProps): ReactElement {
  const starter = useMemo(() => labFiles(lab, lab.starter).slice(0, 1), [lab]);
  const answer = useDrafts(labProgramId(lab.slug), starter).files[0].text;
  const [start, setStart] = useState({ count: 0, answer, restarted: false });
  if (start.answer !== answer) setStart({ count: start.count + 1, answer, restarted: false });

  return (
    <DemoApp
      key={start.count}
      lab={lab}
      demo={demo}
      answer={answer}
      restarted={start.restarted}
      onRestart={() => setStart({ count: start.count + 1, answer, restarted: true })}
    />
  );
}
