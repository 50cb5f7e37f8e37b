import type { Diagnostic } from '../../core/source';
import { analyzeFlow } from '../flow';
import type { SyntaxTree } from '../syntax';
import { bindBodies } from './bodies';
import type { BoundProgram } from './bound-statements';
import { checkType } from './declarations/checks';
import { findTakenNames } from './declarations/fair-play';
import { declareProgramTypes, type ProgramTypes } from './declarations/program-types';
import { bindTopLevelStatements, findEntryPoint } from './entry-point';
import { type Assembly, errorCount, type Findings, type Observation, report } from './scope';

export type { Observation } from './scope';

export interface Binding {
  /** Fit to emit only if no diagnostic is more than a warning. */
  readonly program: BoundProgram;
  /** In the order of the files, and then of the text. */
  readonly diagnostics: readonly Diagnostic[];
}

const NO_PROGRAM: BoundProgram = { types: [], functions: new Map(), entryPoint: null };

/** Works out what a program means. `observer` is told of every expression, type and statement, inner ones first. */
export function bindProgram(
  trees: readonly SyntaxTree[],
  observer?: (observation: Observation) => void,
): Binding {
  const findings: Findings = { diagnostics: findTakenNames(trees), observations: observer ? [] : null };
  const assembly: Assembly = { anonymousTypes: new Map(), topLevelNames: new Set(), deferredChecks: [] };
  const declared = declareProgramTypes(trees, findings, assembly);
  for (const type of declared.types) checkType(type);
  runDeferredChecks(assembly);

  // Like the real compiler, leaves the bodies until the declarations are right, which spares a cascade.
  const program =
    observer || errorCount(findings) === 0 ? bindAllBodies(declared, findings, assembly) : NO_PROGRAM;
  if (!observer && errorCount(findings) === 0)
    findings.diagnostics.push(...analyzeFlow(program.functions.values()));
  for (const observation of findings.observations ?? []) observer?.(observation);
  return { program, diagnostics: tidied(findings.diagnostics, trees) };
}

function runDeferredChecks({ deferredChecks }: Assembly): void {
  for (const check of deferredChecks) check();
  deferredChecks.length = 0;
}

function bindAllBodies(
  { types, topLevelScopes }: ProgramTypes,
  findings: Findings,
  assembly: Assembly,
): BoundProgram {
  const [topLevel = null] = topLevelScopes.map((scope, index) => {
    const [first] = scope.tree?.root.statements ?? [];
    if (index > 0) report(scope, first, 'CS8802', 'Only one compilation unit can have top-level statements.');
    return bindTopLevelStatements(scope);
  });
  const declaredFunctions = types.flatMap(bindBodies);
  const anonymousTypes = [...assembly.anonymousTypes.values()];
  const functions = [topLevel ?? [], declaredFunctions, anonymousTypes.flatMap(bindBodies)].flat();
  runDeferredChecks(assembly);
  return {
    types: [...types, ...anonymousTypes],
    functions: new Map(functions.map((each) => [each.symbol, each])),
    entryPoint: findEntryPoint(types, topLevel?.symbol ?? null, findings),
  };
}

/** Some source is bound more than once: an initialiser, for instance, in each constructor. */
function tidied(diagnostics: readonly Diagnostic[], trees: readonly SyntaxTree[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((each) => [JSON.stringify(each), each]));
  const fileOf = ({ range }: Diagnostic): number =>
    range ? trees.findIndex(({ file }) => file.name === range.file) : trees.length;
  return [...distinct.values()].sort(
    (a, b) =>
      fileOf(a) - fileOf(b) ||
      (a.range?.line ?? 0) - (b.range?.line ?? 0) ||
      (a.range?.column ?? 0) - (b.range?.column ?? 0),
  );
}
