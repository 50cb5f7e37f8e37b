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
import { configureTypeScript } from './typescript-service';

followPageTheme();
registerCSharpProviders();
configureTypeScript();

globalThis.awaitableMonaco = {
  mount,
  locateWorkers(urls) {
    globalThis.MonacoEnvironment = {
      getWorker: (_, label) => new Worker(label === 'typescript' ? urls.typescript : urls.editor),
    };
  },
};
