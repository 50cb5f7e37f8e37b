import type { Completion, Cursor, Hover, SignatureHelp } from '@/labs/core/language-service';
import type { Diagnostic, LanguageId, SourceFile } from '@/labs/core/source';

/** A request to bring a line into view. Each new object is acted on once. */
export interface Reveal {
  readonly line: number;
  readonly focus: boolean;
}

/** Answers questions about the files as they are at the moment of asking. */
export interface Assistant {
  complete(files: readonly SourceFile[], cursor: Cursor): Promise<Completion[] | null>;
  hover(files: readonly SourceFile[], cursor: Cursor): Promise<Hover | null>;
  signatureHelp(files: readonly SourceFile[], cursor: Cursor): Promise<SignatureHelp | null>;
}

/** What both editors, the plain one and Monaco, are given. The names of the files never change. */
export interface EditorProps {
  readonly language: LanguageId;
  readonly files: readonly SourceFile[];
  readonly file: SourceFile;
  readonly label: string;
  /** Absent when the file is read-only. */
  readonly onChange?: (text: string) => void;
  /** Called on Ctrl+Enter. */
  readonly onSubmit?: () => void;
  readonly assistant?: Assistant;
  readonly diagnostics?: readonly Diagnostic[];
  readonly markedLines?: readonly number[];
  readonly reveal?: Reveal | null;
}

/** Where the reader was in the plain editor, so that Monaco can take over without moving anything. */
export interface Handover {
  readonly scrollTop: number;
  readonly selection: readonly [start: number, end: number] | null;
}

export interface MountedEditor {
  update(props: EditorProps): void;
  dispose(): void;
}

/** The face of the Monaco bundle, which is built apart from the pages. */
export interface MonacoBundle {
  locateWorkers(urls: { readonly editor: string; readonly typescript: string }, onFailure: () => void): void;
  mount(element: HTMLElement, props: EditorProps, handover: Handover): MountedEditor;
}

declare global {
  var awaitableMonaco: MonacoBundle | undefined;
}
