import { languages, Range, type editor, type Position } from 'monaco-editor/editor';
import type { Completion, Cursor } from '@/labs/core/language-service';
import type { SourceFile } from '@/labs/core/source';
import type { Assistant } from '../contract';

export interface ModelContext {
  readonly file: string;
  readonly assistant: () => Assistant | undefined;
  readonly files: () => SourceFile[];
}

/** Providers are registered once for the page, and find each editor's files through its models. */
export const modelContexts = new WeakMap<editor.ITextModel, ModelContext>();

const { CompletionItemKind: Kind } = languages;

const COMPLETION_KINDS: Readonly<Record<Completion['kind'], languages.CompletionItemKind>> = {
  keyword: Kind.Keyword,
  namespace: Kind.Module,
  class: Kind.Class,
  struct: Kind.Struct,
  interface: Kind.Interface,
  enum: Kind.Enum,
  enumMember: Kind.EnumMember,
  method: Kind.Method,
  property: Kind.Property,
  field: Kind.Field,
  event: Kind.Event,
  variable: Kind.Variable,
};

async function ask<T>(
  model: editor.ITextModel,
  { lineNumber: line, column }: Position,
  question: (assistant: Assistant, files: SourceFile[], cursor: Cursor) => Promise<T | null>,
): Promise<T | null> {
  const context = modelContexts.get(model);
  const assistant = context?.assistant();
  return context && assistant
    ? question(assistant, context.files(), { file: context.file, line, column })
    : null;
}

export function registerCSharpProviders(): void {
  languages.registerCompletionItemProvider('csharp', {
    triggerCharacters: ['.'],
    async provideCompletionItems(model, position) {
      const { startColumn, endColumn } = model.getWordUntilPosition(position);
      const range = new Range(position.lineNumber, startColumn, position.lineNumber, endColumn);
      const completions = await ask(model, position, (assistant, ...at) => assistant.complete(...at));
      return {
        suggestions: (completions ?? []).map(({ label, kind, detail }) => {
          return { label, detail, range, kind: COMPLETION_KINDS[kind], insertText: label };
        }),
      };
    },
  });

  languages.registerHoverProvider('csharp', {
    async provideHover(model, position) {
      const hover = await ask(model, position, (assistant, ...at) => assistant.hover(...at));
      // On one line, no text can close the fence and be read as Markdown.
      return (
        hover && { contents: [{ value: `\`\`\`csharp\n${hover.code.replace(/\s*\n\s*/g, ' ')}\n\`\`\`` }] }
      );
    },
  });

  languages.registerSignatureHelpProvider('csharp', {
    signatureHelpTriggerCharacters: ['(', ','],
    async provideSignatureHelp(model, position) {
      const help = await ask(model, position, (assistant, ...at) => assistant.signatureHelp(...at));
      if (!help) return null;
      const signatures = help.signatures.map(({ label, parameters }) => {
        return { label, parameters: parameters.map((parameter) => ({ label: parameter })) };
      });
      return { value: { ...help, signatures }, dispose() {} };
    },
  });
}
