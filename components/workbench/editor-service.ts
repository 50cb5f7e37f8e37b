import { useEffect, useState } from 'react';
import type { Assistant } from '@/components/editor/contract';
import type { Diagnostic, LanguageId, SourceFile } from '@/labs/core/source';
import type { EngineResponse, Job, Operation } from '@/labs/hosts/protocol';
import { editorHost } from './hosts';

const TYPING_PAUSE_MILLISECONDS = 400;

function jobOf(language: LanguageId, files: readonly SourceFile[]): Job {
  return { language, files, settings: {}, rules: [] };
}

type Report<O extends Operation> = Extract<EngineResponse<O>, { status: 'done' }>['report'];

function reportOf<O extends Operation>(response: EngineResponse<O>): Report<O> | null {
  return response.status === 'done' ? response.report : null;
}

export const csharpAssistant: Assistant = {
  complete: (files, cursor) =>
    editorHost
      .request({ operation: 'complete', job: jobOf('csharp', files), cursor })
      .then(reportOf<'complete'>),
  hover: (files, cursor) =>
    editorHost.request({ operation: 'hover', job: jobOf('csharp', files), cursor }).then(reportOf<'hover'>),
  signatureHelp: (files, cursor) =>
    editorHost
      .request({ operation: 'signatureHelp', job: jobOf('csharp', files), cursor })
      .then(reportOf<'signatureHelp'>),
};

const NONE: readonly Diagnostic[] = [];

/** The compiler's view of the files, refreshed whenever typing pauses. Nothing is run. */
export function useLiveDiagnostics(
  language: LanguageId,
  files: readonly SourceFile[],
  enabled: boolean,
): readonly Diagnostic[] {
  const [diagnostics, setDiagnostics] = useState(NONE);
  useEffect(() => {
    if (!enabled) return;
    let current = true;
    const timer = setTimeout(async () => {
      const response = await editorHost.request({ operation: 'diagnose', job: jobOf(language, files) });
      if (current) setDiagnostics('diagnostics' in response ? response.diagnostics : NONE);
    }, TYPING_PAUSE_MILLISECONDS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [language, files, enabled]);
  return diagnostics;
}
