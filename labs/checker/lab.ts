import type { DiagnosisKind } from '../core/diagnosis';
import type { ActivityKind, RunSettings } from '../core/program';
import type { LanguageId, SourceFile } from '../core/source';
import type { LaneKind } from '../core/trace';

interface RuleBase {
  /** Becomes the `code` of the failure, for hints and wrong answers to name. */
  readonly id: string;
}

/** Turns a warning of this kind into a failure. */
export interface WarningRule extends RuleBase {
  readonly forbidWarning: DiagnosisKind;
  /** Only warnings with this code. */
  readonly code?: string;
}

/** Fails a run in which the learner's code did too much of something. Omitted filters match anything. */
export interface ActivityRule extends RuleBase {
  readonly forbidActivity: readonly ActivityKind[];
  readonly apis?: readonly string[];
  readonly exceptApis?: readonly string[];
  readonly laneKinds?: readonly LaneKind[];
  readonly laneNames?: readonly string[];
  /**
   * `learner` (the default) counts what happened with the learner's code anywhere on the stack,
   * `direct` only calls that it made itself, and `anyone` the scenario's too.
   */
  readonly by?: 'learner' | 'direct' | 'anyone';
  /** Leaves out this many threads, those that did it longest, such as a component's own workers. */
  readonly allowThreads?: number;
  /** How many are allowed; none by default. */
  readonly allowCount?: number;
  /** How long they may last in total before the count matters. */
  readonly allowMilliseconds?: number;
  /** Leaves out a line whose waits lasted no longer than this on average, such as a zero timer's. */
  readonly allowMillisecondsEach?: number;
  /** Why it matters here. It follows the sentence that says what happened in the run. */
  readonly because: string;
}

/** Bounds one of the program's counters. `{count}` in the message stands for its value. */
export interface CounterRule extends RuleBase {
  readonly counter: string;
  readonly atLeast?: number;
  readonly atMost?: number;
  readonly message: string;
}

/** Rules are plain data, so they cross into any host and the engine never knows which lab it has. */
export type Rule = WarningRule | ActivityRule | CounterRule;

/** Picks out a failure. Every field given must match. */
export interface FailurePattern {
  readonly kind?: DiagnosisKind;
  readonly code?: string;
  readonly messageIncludes?: string;
}

/** From nudge to near-answer. Backticks mark code. */
export type HintLadder = readonly [string, string, string];

/** Marks that the page shows beside the verdict. The scenario prints a line for each, such as `Caught: name`. */
export interface Scorecard {
  readonly title: string;
  /** The words that start those lines. */
  readonly met: string;
  readonly unmet: string;
  readonly items: readonly { readonly name: string; readonly label: string }[];
}

export interface DemoButton {
  readonly label: string;
  /** The name under which a press reaches the demo's program. */
  readonly event: string;
}

/** A small app on the page. Each press runs the lab's demo file again, with the answer and every press so far. */
export interface Demo {
  readonly title: string;
  readonly about: string;
  readonly buttons: readonly DemoButton[];
  /** The program opens it by printing `[dialog] its heading`, and closes it with `[dialog closed]`. */
  readonly dialog?: {
    /** The label of a text box, whose text goes with each press. */
    readonly textBox?: string;
    /** The first is the one that Enter presses. */
    readonly buttons: readonly DemoButton[];
    /** The event that the Escape key sends. */
    readonly escape: string;
  };
}

/** The default export of a lab's lab.ts. */
export interface LabDefinition {
  readonly title: string;
  /** What the learner's file is called on the page and in messages, such as `Connection.cs`. */
  readonly fileName: string;
  /** What must hold, in the learner's words. Backticks mark code. */
  readonly goals: readonly string[];
  /** Files in labs/props/<language>/ that the scenario uses, such as `Expect.cs`. */
  readonly props: readonly string[];
  readonly settings?: Partial<RunSettings>;
  readonly rules: readonly Rule[];
  readonly scorecard?: Scorecard;
  readonly demo?: Demo;
  /** The failure that the starter is meant to show. */
  readonly starterFails: FailurePattern;
  /** Shown before any check, and for failures that no entry of `hintsByFailure` matches. */
  readonly hints: HintLadder;
  readonly hintsByFailure: readonly { readonly when: FailurePattern; readonly hints: HintLadder }[];
}

/** A lab with its sources, as a page or a host receives it. Other answers are never part of it. */
export interface Lab extends LabDefinition {
  readonly slug: string;
  readonly language: LanguageId;
  readonly starter: string;
  readonly solution: string;
  /** The scenario first, then its props. */
  readonly world: readonly SourceFile[];
  /** The entry point that takes the scenario's place in a lab with a demo. */
  readonly demoScenario?: SourceFile;
}

/** The whole program that judges an answer. */
export function labFiles(lab: Lab, answer: string): SourceFile[] {
  return [{ name: lab.fileName, text: answer, role: 'learner' }, ...lab.world];
}
