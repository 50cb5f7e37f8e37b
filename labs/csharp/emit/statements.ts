import { SUSPEND } from '../../dotnet/kernel';
import { yieldAsync } from '../../dotnet/tasks';
import type {
  BoundBlock,
  BoundJump,
  BoundStatement,
  BoundSwitch,
  BoundYield,
} from '../binding/bound-statements';
import { raise } from '../runtime/handlers';
import type { LabelSymbol } from '../symbols/symbols';
import { emitExpression } from './expressions';
import { emitNestedFunction } from './functions';
import type { Code } from './linker';
import { emitLoop } from './loops';
import { emitLock, emitTry } from './protected-regions';
import type { Scope } from './scope';
import { declareLocals } from './variables';

export function emitStatement(scope: Scope, node: BoundStatement): Code {
  scope.releaseScratch();
  switch (node.kind) {
    case 'block':
      return emitBlock(scope, node);
    case 'expression':
      return `${scope.at(node.span)} ${emitExpression(scope, node.expression)};`;
    case 'if':
      return emitIf(scope, node);
    case 'loop':
      return emitLoop(scope, node);
    case 'switch':
      return emitSwitch(scope, node);
    case 'break':
    case 'continue':
    case 'goto':
      return scope.at(node.span) + emitJump(scope, node);
    case 'label':
      return '';
    case 'return':
      return `${scope.at(node.span)} return ${node.value ? emitExpression(scope, node.value) : ''};`;
    case 'yield':
      return scope.at(node.span) + emitYield(scope, node);
    case 'throw':
      if (!node.exception) return `${scope.at(node.span)} throw ${scope.caught};`;
      return `${scope.at(node.span)} ${scope.call(raise, emitExpression(scope, node.exception))};`;
    case 'try':
      return emitTry(scope, node);
    case 'lock':
      return emitLock(scope, node);
  }
}

/** Each branch leaves a labelled block, so that a long chain of else-ifs does not nest. */
function emitIf(scope: Scope, first: BoundStatement): Code {
  const chain = scope.fresh('chain');
  const branches: Code[] = [];
  let rest: BoundStatement | null = first;
  for (; rest?.kind === 'if'; rest = rest.whenFalse) {
    scope.releaseScratch();
    const test = `${scope.at(rest.span)} if (${emitExpression(scope, rest.condition)})`;
    branches.push(`${test} { ${emitStatement(scope, rest.whenTrue)} break ${chain}; }`);
  }
  return `${chain}: { ${branches.join('\n')} ${rest ? emitStatement(scope, rest) : ''} }`;
}

function emitBlock(scope: Scope, { locals, functions, statements, tree }: BoundBlock): Code {
  const outerTree = scope.tree;
  scope.tree = tree ?? outerTree;
  const localFunctions = functions.map(
    (bound) => `const ${scope.introduce('m', bound.symbol)} = ${emitNestedFunction(scope, bound).code};\n`,
  );
  const labels = statements.flatMap((statement) => (statement.kind === 'label' ? [statement.label] : []));
  const emitBody = (): Code =>
    statements
      .map((each) =>
        each.kind === 'label' ? `case ${labels.indexOf(each.label)}:` : emitStatement(scope, each),
      )
      .join('\n');
  const body =
    labels.length > 0 ? emitJumpTable(scope, labels, '-1', () => `default: ${emitBody()}`) : emitBody();
  scope.tree = outerTree;
  return `{ ${declareLocals(scope, locals)} ${localFunctions.join('')}\n${body} }`;
}

/** A `goto` sets the table's selector to its label's index, and goes round again. */
function emitJumpTable(
  scope: Scope,
  labels: readonly LabelSymbol[],
  start: Code,
  emitCases: () => Code,
): Code {
  const table = scope.fresh('table');
  for (const [index, label] of labels.entries()) scope.jumpTargets.set(label, { table, index });
  return `${table}: for (let ${table} = ${start}; ; ) { switch (${table}) { ${emitCases()} } break; }`;
}

function emitSwitch(scope: Scope, { cases, defaultSection, sections, label, span }: BoundSwitch): Code {
  const labels = sections.map((section) => section.label);
  const indices = new Map(labels.map((each, index) => [each, index]));
  const indexOf = (section: LabelSymbol | null): number => (section ? indices.get(section) : null) ?? -1;
  const chosen = scope.fresh('chosen');
  const tests = cases.map(({ condition, section }) => {
    scope.releaseScratch();
    return `if (${chosen} < 0 && ${emitExpression(scope, condition)}) ${chosen} = ${indexOf(section)};`;
  });
  const start = `${chosen} < 0 ? ${indexOf(defaultSection)} : ${chosen}`;
  const table = emitJumpTable(scope, labels, start, () =>
    sections.map(({ body }, index) => `case ${index}: { ${emitStatement(scope, body)} }`).join('\n'),
  );
  return `${scope.at(span)} ${scope.name('break', label)}: { let ${chosen} = -1; ${tests.join('\n')} ${table} }`;
}

function emitJump(scope: Scope, { kind, label }: BoundJump): Code {
  const target = scope.jumpTargets.get(label);
  if (kind !== 'goto' || !target) return `break ${scope.name(kind, label)};`;
  return `if (m.iterate()) yield; ${target.table} = ${target.index}; continue ${target.table};`;
}

function emitYield(scope: Scope, { value }: BoundYield): Code {
  const element = emitExpression(scope, value);
  if (scope.bound?.symbol.isAsync) return `if (yield* ${scope.call(yieldAsync, element)}) return;`;
  return `iterator.current = ${element}; yield ${scope.link(SUSPEND)}; if (iterator.isDisposing) return;`;
}
