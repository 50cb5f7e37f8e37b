import { editor, KeyCode, MarkerSeverity, Range, Selection, Uri } from 'monaco-editor/editor';
import type { Diagnostic } from '@/labs/core/source';
import type { EditorProps, Handover, MountedEditor } from '../contract';
import { modelContexts } from './csharp-providers';

let mounted = 0;

/** Type and gutter come from the page's styles, so the text stays where the plain editor had it. */
function optionsFor(element: HTMLElement): editor.IStandaloneEditorConstructionOptions {
  const style = getComputedStyle(element);
  const fontSize = parseFloat(style.fontSize);
  const lineHeight = parseFloat(style.lineHeight);
  return {
    model: null,
    fontFamily: style.fontFamily,
    fontSize,
    lineHeight,
    padding: { top: lineHeight / 2, bottom: lineHeight / 2 },
    lineNumbersMinChars: 5,
    lineDecorationsWidth: '2ch',
    // Tab always leaves the editor.
    tabFocusMode: true,
    automaticLayout: true,
    fixedOverflowWidgets: true,
    scrollBeyondLastLine: false,
    scrollbar: { alwaysConsumeMouseWheel: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
    minimap: { enabled: false },
    guides: { indentation: false },
    folding: false,
    // A starter's contract is in its comments, which the pane must not cut off.
    wordWrap: 'on',
    wrappingIndent: 'indent',
    renderFinalNewline: 'on',
    overviewRulerBorder: false,
    hideCursorInOverviewRuler: true,
    renderLineHighlight: 'none',
    renderValidationDecorations: 'on',
    wordBasedSuggestions: 'off',
    acceptSuggestionOnEnter: 'smart',
  };
}

function markersFor(file: string, diagnostics: readonly Diagnostic[]): editor.IMarkerData[] {
  return diagnostics.flatMap(({ severity, code, message, range }) =>
    range?.file === file
      ? {
          severity: severity === 'warning' ? MarkerSeverity.Warning : MarkerSeverity.Error,
          code: code ?? undefined,
          message,
          startLineNumber: range.line,
          startColumn: range.column,
          endLineNumber: range.endLine,
          endColumn: range.endColumn,
        }
      : [],
  );
}

function createModels(current: () => EditorProps): Map<string, editor.ITextModel> {
  const { files, language } = current();
  const folder = `/editor-${++mounted}`;
  const models = new Map<string, editor.ITextModel>();
  for (const { name, text } of files) {
    const model = editor.createModel(text, language, Uri.file(`${folder}/${name}`));
    model.setEOL(editor.EndOfLineSequence.LF);
    model.updateOptions({
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    models.set(name, model);
    modelContexts.set(model, {
      file: name,
      assistant: () => current().assistant,
      files: () =>
        current().files.map((file) => ({ ...file, text: models.get(file.name)?.getValue() ?? file.text })),
    });
  }
  return models;
}

export function mount(element: HTMLElement, initial: EditorProps, handover: Handover): MountedEditor {
  let props = initial;
  let applyingProps = false;
  const models = createModels(() => props);
  const viewStates = new Map<editor.ITextModel | null, editor.ICodeEditorViewState | null>();
  const view = editor.create(element, optionsFor(element));
  const mark = view.createDecorationsCollection();

  view.onDidChangeModelContent(() => {
    if (!applyingProps) props.onChange?.(view.getValue());
  });
  view.onKeyDown((event) => {
    if (event.keyCode !== KeyCode.Enter || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    props.onSubmit?.();
  });

  /** As an edit, so that Ctrl+Z undoes a reset. */
  function replaceText(model: editor.ITextModel, text: string): void {
    applyingProps = true;
    model.pushStackElement();
    model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
    model.pushStackElement();
    applyingProps = false;
  }

  function show(model: editor.ITextModel): void {
    viewStates.set(view.getModel(), view.saveViewState());
    view.setModel(model);
    view.restoreViewState(viewStates.get(model) ?? null);
  }

  function apply(previous: EditorProps | null): void {
    const { files, file, label, onChange, diagnostics = [], markedLines = [], reveal } = props;
    for (const { name, text } of files) {
      const model = models.get(name);
      if (!model) continue;
      if (files !== previous?.files && model.getValue() !== text) replaceText(model, text);
      if (props.diagnostics !== previous?.diagnostics)
        editor.setModelMarkers(model, 'engine', markersFor(name, diagnostics));
      if (name === file.name && view.getModel() !== model) show(model);
    }
    view.updateOptions({ readOnly: !onChange, ariaLabel: label });
    const options = { isWholeLine: true, className: 'marked-line', marginClassName: 'marked-margin' };
    mark.set(markedLines.map((line) => ({ range: new Range(line, 1, line, 1), options })));

    if (!previous || !reveal || reveal === previous.reveal) return;
    // The pane may have changed size in this very render, which Monaco would notice only later.
    view.layout();
    view.revealLineInCenterIfOutsideViewport(reveal.line, editor.ScrollType.Immediate);
    if (reveal.focus) {
      view.setPosition({ lineNumber: reveal.line, column: 1 });
      view.focus();
    }
  }

  apply(null);
  const shown = view.getModel();
  if (shown && handover.selection) {
    const [start, end] = handover.selection;
    view.setSelection(Selection.fromPositions(shown.getPositionAt(start), shown.getPositionAt(end)));
    view.focus();
  }
  view.setScrollTop(handover.scrollTop);
  void document.fonts.ready.then(editor.remeasureFonts);

  return {
    update(next) {
      const previous = props;
      props = next;
      apply(previous);
    },
    dispose() {
      view.dispose();
      for (const model of models.values()) model.dispose();
    },
  };
}
