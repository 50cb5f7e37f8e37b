import type { Lab } from '../checker/lab';
import type { LanguageId, SourceFile } from '../core/source';
import { labJob } from './jobs';
import type { Job } from './protocol';

/** One press of a button, with what the dialog's text box held. */
export interface DemoEvent {
  readonly name: string;
  readonly text: string;
}

/** What a demo's run left on the screen. */
export interface DemoScreen {
  /** The heading of the open dialog. */
  readonly dialog: string | null;
  /** How often it has been shown, which tells one opening from the next. */
  readonly openings: number;
  /** All else that was printed. */
  readonly log: string;
}

const OPENS = '[dialog] ';
const CLOSES = '[dialog closed]';

/** Valid in both languages. C# ends a line at some characters beyond ASCII, so those are escaped too. */
function literal(text: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/[^ -~]/g, escape);
}

function eventsFile(language: LanguageId, events: readonly DemoEvent[]): SourceFile {
  switch (language) {
    case 'csharp': {
      const items = events.map(({ name, text }) => `(${literal(name)}, ${literal(text)})`).join(', ');
      const text = `static class DemoEvents { public static readonly (string Name, string Text)[] All = [${items}]; }\n`;
      return { name: 'DemoEvents.cs', text, role: 'prop' };
    }
    case 'typescript': {
      const text = `export const events: { name: string; text: string }[] = ${JSON.stringify(events)};\n`;
      return { name: 'demo-events.ts', text, role: 'prop' };
    }
  }
}

/** The answer in the lab's demo. Rules are left out, since they are written for the scenario. */
export function demoJob(lab: Lab, answer: string, events: readonly DemoEvent[]): Job {
  const { demoScenario } = lab;
  if (!demoScenario) throw new Error(`The lab ${lab.slug} has no demo.`);
  const job = labJob(lab, answer);
  const files = job.files.map((file) => (file.role === 'scenario' ? demoScenario : file));
  return { ...job, files: [...files, eventsFile(lab.language, events)], rules: [] };
}

export function readDemoScreen(output: string): DemoScreen {
  const lines = output.split('\n');
  const isOpening = (line: string): boolean => line.startsWith(OPENS);
  const isChange = (line: string): boolean => isOpening(line) || line === CLOSES;
  const latest = lines.findLast(isChange) ?? CLOSES;
  return {
    dialog: isOpening(latest) ? latest.slice(OPENS.length) : null,
    openings: lines.filter(isOpening).length,
    log: lines.filter((line) => !isChange(line)).join('\n'),
  };
}
