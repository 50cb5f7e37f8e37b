import type {
  BoundBlock,
  BoundLoop,
  BoundStatement,
  BoundSwitch,
  BoundTry,
} from '../binding/bound-statements';
import type { LabelSymbol } from '../symbols/symbols';
import { certainlyHasGap } from './exhaustiveness';
import { visitAll, visitCondition, visitExpression } from './expressions';
import type { Flow } from './flow';
import { isReachable, UNREACHABLE } from './state';

export function visitStatement(flow: Flow, node: BoundStatement): void {
  noteReachability(flow, node);
  switch (node.kind) {
    case 'block':
      return visitBlock(flow, node);
    case 'expression':
      return visitExpression(flow, node.expression);
    case 'if': {
      const { whenTrue, whenFalse } = visitCondition(flow, node.condition);
      flow.state = whenTrue;
      visitStatement(flow, node.whenTrue);
      const afterTrue = flow.state;
      flow.state = whenFalse;
      if (node.whenFalse) visitStatement(flow, node.whenFalse);
      flow.state &= afterTrue;
      return;
    }
    case 'loop':
      return visitLoop(flow, node);
    case 'switch':
      return visitSwitch(flow, node);
    case 'break':
    case 'continue':
    case 'goto':
      return flow.jump(node.kind, node.label, node.span);
    case 'label':
      return;
    case 'return':
      visitAll(flow, [node.value]);
      return flow.jump('return', null, node.span);
    case 'yield':
      visitExpression(flow, node.value);
      return flow.suspend();
    case 'throw':
      visitAll(flow, [node.exception]);
      flow.state = UNREACHABLE;
      return;
    case 'try':
      return visitTry(flow, node);
    case 'lock':
      visitExpression(flow, node.gate);
      return visitStatement(flow, node.body);
    default:
      return node satisfies never;
  }
}

/** Only the first statement of an unreachable stretch is warned about, and never a `throw`. */
function noteReachability(flow: Flow, { kind, span }: BoundStatement): void {
  if (isReachable(flow.state)) flow.hasWarnedUnreachable = false;
  else if (!flow.hasWarnedUnreachable && !flow.hasGuessed && kind !== 'block' && kind !== 'throw') {
    flow.hasWarnedUnreachable = true;
    flow.warn(span, 'CS0162', 'Unreachable code detected');
  }
}

/** Takes in the jumps made so far, and those that earlier passes found further on. */
function arriveAt(flow: Flow, label: LabelSymbol, since: number): void {
  flow.state &= flow.arrivals('goto', label, since) & flow.assumptions.stateAt(label);
}

function noteBackwardJumps(flow: Flow, label: LabelSymbol, since: number): void {
  flow.assumptions.jumpBack(label, flow.arrivals('goto', label, since));
}

function visitBlock(flow: Flow, node: BoundBlock): void {
  const { tree } = flow;
  const since = flow.jumps.length;
  flow.tree = node.tree ?? tree;
  flow.declare(node.locals);
  for (const local of node.functions) flow.assumptions.declareFunction(local);
  for (const statement of node.statements) {
    if (statement.kind === 'label') arriveAt(flow, statement.label, since);
    visitStatement(flow, statement);
  }
  for (const statement of node.statements)
    if (statement.kind === 'label') noteBackwardJumps(flow, statement.label, since);
  flow.tree = tree;
}

/** Going round again can only assign more, so one visit is enough. */
function visitLoop(flow: Flow, node: BoundLoop): void {
  const since = flow.jumps.length;
  let exit = UNREACHABLE;
  const test = (): void => {
    if (!node.condition) return;
    ({ whenTrue: flow.state, whenFalse: exit } = visitCondition(flow, node.condition));
  };
  flow.declare(node.locals);
  if (node.testsFirst) test();
  visitStatement(flow, node.body);
  flow.state &= flow.arrivals('continue', node.label, since);
  visitAll(flow, node.steps);
  if (!node.testsFirst) test();
  flow.state = exit & flow.arrivals('break', node.label, since);
}

function visitSwitch(flow: Flow, node: BoundSwitch): void {
  const since = flow.jumps.length;
  const entries = new Map<LabelSymbol, bigint>();
  const enter = (section: LabelSymbol, state: bigint): void => {
    entries.set(section, state & (entries.get(section) ?? UNREACHABLE));
  };
  for (const { condition, section } of node.cases) {
    const { whenTrue, whenFalse } = visitCondition(flow, condition);
    enter(section, whenTrue);
    flow.state = whenFalse;
  }
  let exit = UNREACHABLE;
  if (node.defaultSection) enter(node.defaultSection, flow.state);
  else if (certainlyHasGap(node)) exit = flow.state;
  else flow.hasGuessed = true;

  for (const section of node.sections) {
    flow.state = entries.get(section.label) ?? UNREACHABLE;
    arriveAt(flow, section.label, since);
    visitStatement(flow, section.body);
    exit &= flow.arrivals('break', node.label, since);
    if (!isReachable(flow.state)) continue;
    const label = `('${section.label.name}')`;
    if (section === node.sections.at(-1))
      flow.error(section.span, 'CS8070', `Control cannot fall out of switch from final case label ${label}`);
    else
      flow.error(
        section.span,
        'CS0163',
        `Control cannot fall through from one case label ${label} to another`,
      );
  }
  for (const { label } of node.sections) noteBackwardJumps(flow, label, since);
  flow.state = exit;
}

/** An exception can come at any point, so each handler starts from what was known before the `try`. */
function visitTry(flow: Flow, node: BoundTry): void {
  const since = flow.jumps.length;
  const before = flow.state;
  visitStatement(flow, node.body);
  let after = flow.state;
  for (const { locals, variable, filter, body } of node.catches) {
    flow.declare(locals);
    flow.state = before | (variable ? flow.assumptions.slots.declare(variable) : 0n);
    if (filter) flow.state = visitCondition(flow, filter).whenTrue;
    visitStatement(flow, body);
    after &= flow.state;
  }
  if (node.finally) {
    flow.state = before;
    visitStatement(flow, node.finally);
    for (const jump of flow.jumps.slice(since)) jump.state |= flow.state;
    after |= flow.state;
  }
  flow.state = after;
}
