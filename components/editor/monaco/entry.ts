import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/parameterHints/register';
import 'monaco-editor/features/readOnlyMessage/register';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/languages/definitions/csharp/register';
import 'monaco-editor/languages/definitions/typescript/register';
import { registerCSharpProviders } from './csharp-providers';
import { mount } from './mount';
import { followPageTheme } from './theme';
import { configureTypeScript, restartTypeScript } from './typescript-service';

followPageTheme();
registerCSharpProviders();
configureTypeScript();

globalThis.awaitableMonaco = {
  mount,
  locateWorkers(urls, onFailure) {
    globalThis.MonacoEnvironment = {
      getWorker(_, label) {
        const worker = new Worker(label === 'typescript' ? urls.typescript : urls.editor);
        worker.addEventListener('error', (event) => {
          // A script that threw gives an ErrorEvent, and one that never arrived a plain Event.
          if (event instanceof ErrorEvent) return;
          onFailure();
          if (label === 'typescript') addEventListener('focusin', restartTypeScript, { once: true });
        });
        return worker;
      },
    };
  },
};
