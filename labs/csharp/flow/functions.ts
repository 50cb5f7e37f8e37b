import type { BoundFunction } from '../binding/bound-statements';
import { displaySymbol, displayType } from '../symbols/display';
import type { Type } from '../symbols/types';
import type { Span } from '../syntax/tree';
import type { Flow } from './flow';
import { asReachable, type FlowState, isReachable } from './state';
import { visitStatement } from './statements';

/** Checks a body and each way out of it, and gives what is assigned on all of them. */
export function visitFunction(flow: Flow, node: BoundFunction, delegateType: Type | null = null): FlowState {
  const { symbol, body, resultType } = node;
  flow.declare(symbol.parameters);
  visitStatement(flow, body);
  const name: Span = symbol.location?.span ?? node.span;
  if (isReachable(flow.state) && resultType.kind !== 'void') {
    if (delegateType)
      flow.error(
        name,
        'CS1643',
        `Not all code paths return a value in lambda expression of type '${displayType(delegateType)}'`,
      );
    else flow.error(name, 'CS0161', `'${displaySymbol(symbol)}': not all code paths return a value`);
  }
  flow.jump('return', null, name);

  for (const parameter of symbol.parameters) {
    const mask = parameter.refKind === 'out' ? flow.assumptions.slots.declare(parameter) : 0n;
    for (const { state, span } of flow.jumps) {
      if ((state & mask) === mask) continue;
      flow.error(
        span,
        'CS0177',
        `The out parameter '${parameter.name}' must be assigned to before control leaves the current method`,
      );
    }
  }
  return flow.jumps.reduce((all, { state }) => all & state, flow.state);
}

/** A lambda sees what is assigned where it is written, and nothing that it assigns counts outside it. */
export function visitLambda(flow: Flow, node: BoundFunction, delegateType: Type): void {
  const { state, jumps } = flow;
  flow.state = asReachable(state);
  flow.jumps = [];
  visitFunction(flow, node, delegateType);
  flow.state = state;
  flow.jumps = jumps;
}
