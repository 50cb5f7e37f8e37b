import type { LanguageId } from '../labs/core/source';

export interface Section {
  readonly id: string;
  readonly title: string;
}

export interface Course {
  /** Also the name of its folder under content/. */
  readonly id: LanguageId;
  readonly title: string;
  readonly language: string;
  readonly runtime: string;
  readonly summary: string;
  readonly sections: readonly Section[];
}

export const COURSES: Readonly<Record<LanguageId, Course>> = {
  csharp: {
    id: 'csharp',
    title: 'C# and .NET',
    language: 'C#',
    runtime: '.NET 10',
    summary: 'Tasks, threads and contexts: who completes a task, and whose thread runs what comes next.',
    sections: [
      { id: 'completing-tasks', title: 'Tasks you complete yourself' },
      { id: 'continuations', title: 'Where continuations run' },
      { id: 'signals-and-locks', title: 'Signals and locks' },
      { id: 'cancellation', title: 'Cancellation and clean-up' },
    ],
  },
  typescript: {
    id: 'typescript',
    title: 'TypeScript and the event loop',
    language: 'TypeScript',
    runtime: 'Node 24',
    summary: 'One thread and a few queues are enough for races, deadlocks and lost wake-ups.',
    sections: [
      { id: 'promises', title: 'The loop and its promises' },
      { id: 'one-thread', title: 'Trouble on one thread' },
      { id: 'loose-ends', title: 'Races and loose ends' },
    ],
  },
};
