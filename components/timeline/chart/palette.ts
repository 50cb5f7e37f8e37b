import type { Edge, FrameSpan, StateSpan, SubjectChange } from '@/labs/core/trace';
import { plain } from '../model/story';

export type Hue = 'accent' | 'good' | 'bad' | 'warn' | 'violet' | 'teal' | 'muted';

export function colour(name: Hue | 'ink' | 'line' | 'line-strong' | 'surface' | 'sunken' | 'mark'): string {
  return `var(--color-${name})`;
}

export function tint(hue: Hue): string {
  return hue === 'muted' ? colour('sunken') : `var(--color-${hue}-soft)`;
}

export const FONTS = { sans: 'var(--font-sans)', mono: 'var(--font-mono)' } as const;

export const EDGE_HUES: Readonly<Record<Edge['kind'], Hue>> = {
  inlined: 'violet',
  posted: 'teal',
  queued: 'accent',
  microtask: 'teal',
  timer: 'muted',
  woke: 'muted',
  started: 'muted',
  flowed: 'warn',
};

export const STATE_HUES: Readonly<Record<StateSpan['state'], Hue>> = {
  running: 'good',
  spinning: 'bad',
  blocked: 'warn',
  sleeping: 'muted',
  waiting: 'muted',
  stalled: 'violet',
};

export const TONE_HUES: Readonly<Record<SubjectChange['tone'], Hue>> = {
  pending: 'warn',
  good: 'good',
  bad: 'bad',
  neutral: 'muted',
};

export function frameHue({ owner, arrival }: FrameSpan): Hue {
  if (arrival?.how === 'inlined') return 'violet';
  return owner === 'learner' ? 'accent' : 'muted';
}

export function describeState({ state, label }: StateSpan): string {
  if (label === '') return state;
  return label.toLowerCase().startsWith(state) ? plain(label) : `${state}: ${plain(label)}`;
}
