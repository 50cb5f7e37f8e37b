import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { useNearViewport } from '@/components/ui/use-near-viewport';
import type { EditorProps, Handover, MonacoBundle, MountedEditor } from './contract';
import { loadMonaco } from './load-monaco';
import { PlainEditor } from './plain-editor';

interface Upgrade {
  readonly monaco: MonacoBundle;
  readonly handover: Handover;
}

function readHandover(frame: HTMLElement | null): Handover {
  const input = frame?.querySelector('textarea');
  return {
    scrollTop: frame?.firstElementChild?.scrollTop ?? 0,
    selection: input && input === document.activeElement ? [input.selectionStart, input.selectionEnd] : null,
  };
}

function MonacoEditor({ upgrade, ...props }: EditorProps & { readonly upgrade: Upgrade }): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const editor = useRef<MountedEditor>(null);
  const mount = useEffectEvent((into: HTMLElement) => upgrade.monaco.mount(into, props, upgrade.handover));

  useLayoutEffect(() => {
    editor.current = element.current && mount(element.current);
    return () => editor.current?.dispose();
  }, []);
  useLayoutEffect(() => editor.current?.update(props));

  return <div ref={element} className="absolute inset-0 print:hidden" />;
}

/** Fills its parent. Give it a new key when the set of files changes. */
export function CodeEditor(props: EditorProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const near = useNearViewport(frame);
  const [upgrade, setUpgrade] = useState<Upgrade | null>(null);
  // Focusing the plain editor tries again after a failed download.
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    if (!near || upgrade) return;
    let wanted = true;
    void loadMonaco().then((monaco) => {
      if (monaco && wanted) setUpgrade({ monaco, handover: readHandover(frame.current) });
    });
    return () => {
      wanted = false;
    };
  }, [near, upgrade, attempt]);

  return (
    <div
      ref={frame}
      className="code-editor code-type"
      data-printed={upgrade ? props.file.text : undefined}
      onFocus={upgrade ? undefined : () => setAttempt(attempt + 1)}
    >
      {upgrade ? <MonacoEditor upgrade={upgrade} {...props} /> : <PlainEditor {...props} />}
    </div>
  );
}
