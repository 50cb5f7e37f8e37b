import { displaySymbol } from '../symbols/display';
import type { MethodSymbol } from '../symbols/symbols';
import { argumentOf, arrayOf, isLibraryType, keywordOf, sameType, VOID } from '../symbols/types';
import { childrenOf, type SyntaxNode } from '../syntax';
import type { Span } from '../syntax/tree';
import type { BoundFunction } from './bound-statements';
import type { DeclaredType, MethodDefinition } from './declarations/declared-type';
import { keywordType, libraryType } from './declarations/library';
import { locate, makeMethod, makeParameter, memberTraits } from './declarations/signatures';
import { beginFunction, finishFunction, resultsOf } from './functions';
import { type Findings, report, type Scope, TOP_LEVEL_METHOD, warn } from './scope';
import { declareAhead } from './statements/declarations';
import { bindStatements } from './statements/statements';

const TASK = 'System.Threading.Tasks.Task';

/** The statements' signature follows from whether they await, and whether they return a value. */
export function bindTopLevelStatements(outer: Scope): BoundFunction | null {
  const { tree, type, assembly } = outer;
  if (!tree || !type) return null;
  const { statements } = tree.root;
  const span = { start: statements[0].start, end: statements[statements.length - 1].end };
  const traits = memberTraits(type, TOP_LEVEL_METHOD, {
    isStatic: true,
    isHidden: true,
    location: locate(outer, statements[0]),
  });
  const parameters = [makeParameter('args', arrayOf(keywordType('string')))];
  const symbol = type.add(
    makeMethod(traits, { methodKind: 'topLevel', parameters, isAsync: awaitsDirectly(statements) }),
  );
  const draft = beginFunction({ ...outer, member: symbol }, symbol, span);
  declareAhead(draft.scope, statements);
  for (const name of draft.scope.locals.entries.keys()) assembly?.topLevelNames.add(name);
  for (const statement of bindStatements(draft.scope, statements)) draft.statements.push(statement);
  const result = resultsOf(draft).length > 0 ? keywordType('int') : null;
  if (symbol.isAsync) symbol.returnType = result ? libraryType(`${TASK}\`1`, result) : libraryType(TASK);
  else symbol.returnType = result ?? VOID;
  return finishFunction(draft);
}

function awaitsDirectly(nodes: readonly SyntaxNode[]): boolean {
  return nodes.some((node) => {
    if (node.kind === 'lambda' || node.kind === 'localFunction') return false;
    const awaits =
      node.kind === 'await' ||
      ('isAwait' in node && node.isAwait) ||
      (node.kind === 'localDeclaration' && node.modifier === 'awaitUsing');
    return awaits || awaitsDirectly(childrenOf(node));
  });
}

function isMain({ name, isStatic, parameters, returnType, typeParameters, owner }: MethodSymbol): boolean {
  if (name !== 'Main' || !isStatic || typeParameters.length + owner.typeParameters.length > 0) return false;
  const takesArguments =
    parameters.length === 1 && sameType(parameters[0].type, arrayOf(keywordType('string')));
  const result = argumentOf(returnType, `${TASK}\`1`) ?? returnType;
  return (
    (parameters.length === 0 || takesArguments) &&
    (returnType.kind === 'void' || isLibraryType(returnType, TASK) || keywordOf(result) === 'int')
  );
}

export function findEntryPoint(
  types: readonly DeclaredType[],
  topLevel: MethodSymbol | null,
  findings: Findings,
): MethodSymbol | null {
  const mains = types.flatMap(({ definitions }) => definitions.filter(({ symbol }) => isMain(symbol)));
  const nameOf = ({ symbol, span }: MethodDefinition): Span => symbol.location?.span ?? span;
  if (topLevel) {
    for (const main of mains)
      warn(
        main.scope,
        nameOf(main),
        'CS7022',
        `The entry point of the program is global code; ignoring '${displaySymbol(main.symbol)}' entry point.`,
      );
    return topLevel;
  }
  // A Main that returns a task counts only when there is no other.
  const plain = mains.filter(
    ({ symbol }) => symbol.returnType.kind === 'void' || keywordOf(symbol.returnType) === 'int',
  );
  const [main, rival] = plain.length > 0 ? plain : mains;
  const isAsyncVoid = plain.length > 0 && main.symbol.isAsync;
  if (isAsyncVoid)
    report(main.scope, nameOf(main), 'CS4009', 'A void or int returning entry point cannot be async');
  if (!main || isAsyncVoid) {
    findings.diagnostics.push({
      severity: 'error',
      code: 'CS5001',
      message: "Program does not contain a static 'Main' method suitable for an entry point",
      range: null,
    });
    return null;
  }
  if (rival) report(main.scope, nameOf(main), 'CS0017', 'Program has more than one entry point defined.');

  return main.symbol;
}
