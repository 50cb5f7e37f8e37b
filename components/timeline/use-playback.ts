import { useCallback, useEffect, useState, type KeyboardEvent } from 'react';
import type { Step } from '@/labs/core/trace';
import { neighbour, type Story } from './model/story';

/** Slow enough to read a sentence in a short run, and quicker in a long one. */
const PACE = { slowest: 900, fastest: 60, wholeRun: 40_000 };

export type Move = 'start' | 'end' | 'back' | 'forward' | 'previousBeat' | 'nextBeat';

/** Presentation clickers send Page Up and Page Down. */
const KEYS: Readonly<Record<string, Move>> = {
  Home: 'start',
  End: 'end',
  ArrowLeft: 'back',
  ArrowRight: 'forward',
  PageUp: 'previousBeat',
  PageDown: 'nextBeat',
};

export function moveForKey({
  key,
  altKey,
  ctrlKey,
  metaKey,
}: Pick<KeyboardEvent, 'key' | 'altKey' | 'ctrlKey' | 'metaKey'>): Move | undefined {
  return altKey || ctrlKey || metaKey ? undefined : KEYS[key];
}

export function destination(move: Move, { stops, beats }: Story, step: Step): Step {
  if (move === 'start') return 0;
  if (move === 'end') return stops.at(-1) ?? 0;
  const steps = move === 'back' || move === 'forward' ? stops : beats;
  return neighbour(steps, step, move === 'forward' || move === 'nextBeat' ? 1 : -1);
}

export interface Playback {
  readonly playing: boolean;
  readonly toggle: () => void;
  /** Goes to a step by hand, which stops the playing. */
  readonly seek: (step: Step) => void;
  readonly move: (move: Move) => void;
}

export function usePlayback(story: Story, step: Step, onStepChange: (step: Step) => void): Playback {
  const [playingStory, setPlayingStory] = useState<Story | null>(null);
  const next = destination('nextBeat', story, step);
  const playing = playingStory === story && next !== step;

  useEffect(() => {
    if (!playing) return;
    const pace = Math.min(Math.max(PACE.wholeRun / story.beats.length, PACE.fastest), PACE.slowest);
    const timer = setTimeout(() => onStepChange(next), pace);
    return () => clearTimeout(timer);
  }, [playing, next, story, onStepChange]);

  const seek = useCallback(
    (target: Step): void => {
      setPlayingStory(null);
      onStepChange(target);
    },
    [onStepChange],
  );

  function toggle(): void {
    setPlayingStory(playing ? null : story);
    if (next === step) onStepChange(0);
  }

  return { playing, toggle, seek, move: (move) => seek(destination(move, story, step)) };
}
