import { useEffect, useEffectEvent } from 'react';
import { moveForKey, type Move } from '@/components/timeline/use-playback';

/** These have their own use for the arrows, Home and End. */
const OWNS_ARROWS = 'input:not([type=range]), textarea, select, [role=tablist], .code-editor, pre';

/** Hears the stepping keys wherever the focus is. A clicker's Page Up and Page Down work even in the editor. */
export function useClicker(enabled: boolean, onMove: (move: Move) => void): void {
  const hear = useEffectEvent((event: KeyboardEvent) => {
    const move = moveForKey(event);
    const target = event.target instanceof Element ? event.target : null;
    const inAnotherDialog = target?.closest('dialog:not(.presenter)');
    if (!move || inAnotherDialog || (!event.key.startsWith('Page') && target?.closest(OWNS_ARROWS))) return;
    event.preventDefault();
    event.stopPropagation();
    onMove(move);
  });

  useEffect(() => {
    if (!enabled) return;
    const listener = (event: KeyboardEvent): void => hear(event);
    addEventListener('keydown', listener, { capture: true });
    return () => removeEventListener('keydown', listener, { capture: true });
  }, [enabled]);
}
