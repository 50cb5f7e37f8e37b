import type { BoundExpression } from '../binding/bound-expressions';
import type { BoundLoop } from '../binding/bound-statements';
import type { MemberSymbol, VariableSymbol } from '../symbols/symbols';
import { type BoundNode, forEachNode, nestedFunctions, someNode } from './bound-walk';
import { emitExpression } from './expressions';
import { type Code, literal } from './linker';
import { isCounting } from './places';
import type { Scope } from './scope';
import { emitStatement } from './statements';
import { changedReceiver, enclosingStruct } from './storage';
import { declareLocals, emitVariable } from './variables';

const ATOMIC_COUNTING = ['Increment', 'Decrement', 'Add'];

export function emitLoop(scope: Scope, node: BoundLoop): Code {
  const { condition, steps, label, testsFirst } = node;
  const exit = scope.name('break', label);
  const step = (expression: BoundExpression): Code =>
    `${scope.at(expression.span)} ${emitExpression(scope, expression)};`;
  const test = condition
    ? `${scope.at(condition.span)} if (!${emitExpression(scope, condition)}) break ${exit};`
    : scope.at(node.span);
  const body = `${scope.name('continue', label)}: { ${emitStatement(scope, node.body)} } ${steps.map(step).join('')}`;
  const { before, backEdge } = emitProgressReport(scope, node);
  const iteration = `${declareLocals(scope, node.locals)} ${testsFirst ? test + body : body + test} ${backEdge}`;
  return `{ ${before} ${exit}: for (;;) { ${iteration} } }`;
}

/** The kernel fast-forwards a loop that only waits, and needs to be told what could end this one. */
function emitProgressReport(scope: Scope, loop: BoundLoop): { before: Code; backEdge: Code } {
  if (isCounted(loop)) return { before: '', backEdge: 'if (m.iterate()) yield;' };
  const carried = carriedVariables(loop);
  const tested = testedVariables(loop);
  const steering = carried
    .filter((variable) => tested.has(variable))
    .map((variable) => emitVariable(scope, variable));
  const watch = scope.fresh('watch');
  return {
    before: `const ${watch} = m.watchLoop(${literal(steering.length < carried.length)});`,
    backEdge: `if (m.poll(${watch}, ${steering.length > 0 ? `[${steering.join(', ')}]` : 'null'})) yield;`,
  };
}

/** Whether the loop moves towards its end by itself: `foreach`, or one that tests what it steps or counts. */
function isCounted(loop: BoundLoop): boolean {
  const { condition, steps } = loop;
  const stepped = new Set<VariableSymbol | null>();
  for (const step of steps) forEachNode(step, (node) => stepped.add(assignedBy(node)));
  const advances = (node: BoundNode): boolean =>
    isEnumeratorStep(node) || (node.kind === 'variable' && stepped.has(node.variable));
  if (condition && someNode(condition, advances)) return true;
  const counters = new Set<unknown>();
  forEachNode(loop, (node) => {
    if (node.kind === 'assignment' && isCounting(node)) counters.add(storageOf(node.target));
    if (isAtomicCount(node) && node.args[0].kind === 'reference')
      counters.add(storageOf(node.args[0].target));
  });
  counters.delete(null);
  return conditionsOf(loop).some((test) => someNode(test, (node) => counters.has(storageOf(node))));
}

function isEnumeratorStep(node: BoundNode): boolean {
  return node.kind === 'call' && node.method.symbol.name.startsWith('MoveNext');
}

function isAtomicCount(node: BoundNode): node is Extract<BoundNode, { kind: 'call' }> {
  if (node.kind !== 'call') return false;
  const { owner, name } = node.method.symbol;
  return owner.library !== null && owner.name === 'Interlocked' && ATOMIC_COUNTING.includes(name);
}

/** Identifies storage that outlives the function's own variables; those are compared by value instead. */
function storageOf(node: BoundNode): MemberSymbol | VariableSymbol | 'element' | null {
  switch (node.kind) {
    case 'field':
      return node.field.symbol;
    case 'property':
      return node.property.symbol;
    case 'arrayElement':
      return 'element';
    case 'variable':
      return node.variable.kind === 'parameter' && node.variable.refKind !== 'value' ? node.variable : null;
    default:
      return null;
  }
}

/** Everything in the loop that picks a path or may throw to leave it. */
function conditionsOf(loop: BoundLoop): BoundExpression[] {
  const conditions: BoundExpression[] = [];
  forEachNode(loop, (node) => {
    if (node.kind === 'switch') conditions.push(...node.cases.map(({ condition }) => condition));
    else if (node.kind === 'try') conditions.push(...node.catches.flatMap(({ filter }) => filter ?? []));
    else if ('condition' in node && node.condition) conditions.push(node.condition);
  });
  return conditions;
}

function rootVariable(node: BoundExpression): VariableSymbol | null {
  const struct = enclosingStruct(node);
  return struct ? rootVariable(struct) : node.kind === 'variable' ? node.variable : null;
}

function assignedBy(node: BoundNode): VariableSymbol | null {
  if (node.kind === 'assignment' || node.kind === 'reference') return rootVariable(node.target);
  const receiver = changedReceiver(node);
  return receiver && rootVariable(receiver);
}

/** The variables that the loop assigns and that keep their value from one iteration to the next. */
function carriedVariables(loop: BoundLoop): VariableSymbol[] {
  const assigned = new Set<VariableSymbol | null>();
  const inner = new Set<VariableSymbol>();
  forEachNode(loop, (node) => {
    assigned.add(assignedBy(node));

    const catches = node.kind === 'try' ? node.catches : [];
    for (const { symbol } of nestedFunctions(node))
      symbol.parameters.forEach((parameter) => inner.add(parameter));
    for (const { locals } of 'locals' in node ? [node] : catches) locals.forEach((local) => inner.add(local));
  });
  return [...assigned].filter(
    (variable): variable is VariableSymbol =>
      variable !== null &&
      !inner.has(variable) &&
      (variable.kind === 'parameter' || variable.role !== 'temporary'),
  );
}

/** The variables that a condition reads, or that flow through assignments into one that it does. */
function testedVariables(loop: BoundLoop): Set<VariableSymbol> {
  const tested = new Set<VariableSymbol>();
  const addReads = (from: BoundNode): void =>
    forEachNode(from, (node) => void (node.kind === 'variable' && tested.add(node.variable)));
  conditionsOf(loop).forEach(addReads);
  for (let known = -1; known !== tested.size;) {
    known = tested.size;
    forEachNode(loop, (node) => {
      const variable = assignedBy(node);
      if (variable && tested.has(variable)) addReads(node);
    });
  }
  return tested;
}
