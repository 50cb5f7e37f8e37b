import {
  ModuleKind,
  ModuleResolutionKind,
  ScriptTarget,
  typescriptDefaults,
} from 'monaco-editor/languages/features/typescript/register';
import { NODE_DECLARATIONS } from '@/labs/eventloop/declarations';

/** TypeScript's ModuleDetectionKind.Force, which Monaco does not name: every file is a module, as in the engine. */
const ALWAYS_A_MODULE = 3;

export function configureTypeScript(): void {
  typescriptDefaults.setCompilerOptions({
    target: ScriptTarget.ESNext,
    module: ModuleKind.ESNext,
    moduleResolution: ModuleResolutionKind.NodeJs,
    moduleDetection: ALWAYS_A_MODULE,
    lib: ['lib.esnext.d.ts'],
    strict: true,
    noEmit: true,
    allowJs: true,
    allowNonTsExtensions: true,
    allowImportingTsExtensions: true,
    esModuleInterop: true,
    erasableSyntaxOnly: true,
    verbatimModuleSyntax: true,
  });
  // The engine reports syntax errors itself, along with what it cannot run.
  typescriptDefaults.setDiagnosticsOptions({
    noSyntaxValidation: true,
    noSuggestionDiagnostics: true,
    onlyVisible: true,
  });
  typescriptDefaults.setEagerModelSync(true);
  typescriptDefaults.addExtraLib(NODE_DECLARATIONS, 'file:///node.d.ts');
}

/** Monaco starts a new worker whenever its options are set. */
export function restartTypeScript(): void {
  typescriptDefaults.setCompilerOptions(typescriptDefaults.getCompilerOptions());
}
