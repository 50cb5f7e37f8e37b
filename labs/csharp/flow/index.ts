import type { Diagnostic } from '../../core/source';
import type { BoundFunction } from '../binding/bound-statements';
import type { LabelSymbol, MethodSymbol } from '../symbols/symbols';
import { type Assumptions, type CapturedUse, Flow } from './flow';
import { visitFunction } from './functions';
import { Slots } from './slots';
import { asReachable, type FlowState, UNREACHABLE } from './state';

/** Reachability and definite assignment, for functions that were bound without error. */
export function analyzeFlow(functions: Iterable<BoundFunction>): Diagnostic[] {
  const found = [...functions].flatMap((method) => new MethodAnalysis(method).run());
  // Lowering can repeat a piece of source, as it does an initialiser in each constructor.
  return [...new Map(found.map((each) => [JSON.stringify(each), each])).values()];
}

/** The most hopeful start, which analysis then only narrows. That is what lets local functions be recursive. */
const UNEXAMINED: CapturedUse = { reads: 0n, writes: asReachable(UNREACHABLE) };

/** Passes over a method and each of its local functions, again whenever something that a pass assumed has changed. */
class MethodAnalysis implements Assumptions {
  readonly slots = new Slots();
  private readonly uses = new Map<MethodSymbol, CapturedUse>();
  private readonly callers = new Map<MethodSymbol, Set<BoundFunction>>();
  private readonly labelStates = new Map<LabelSymbol, FlowState>();
  private readonly diagnostics = new Map<BoundFunction, readonly Diagnostic[]>();
  private readonly due = new Set<BoundFunction>();
  private current: BoundFunction;

  constructor(private readonly method: BoundFunction) {
    this.current = method;
  }

  run(): Diagnostic[] {
    do {
      this.pass(this.method);
      // No pass depends on the method's own, so it waits until the local functions have settled.
      for (const local of this.due) if (local !== this.method) this.pass(local);
    } while (this.due.size > 0);
    return [...this.diagnostics.values()].flat();
  }

  declareFunction(local: BoundFunction): void {
    if (!this.diagnostics.has(local)) this.due.add(local);
  }

  useOf(local: MethodSymbol): CapturedUse {
    this.callers.set(local, (this.callers.get(local) ?? new Set<BoundFunction>()).add(this.current));
    return this.uses.get(local) ?? UNEXAMINED;
  }

  stateAt(label: LabelSymbol): FlowState {
    return this.labelStates.get(label) ?? UNREACHABLE;
  }

  jumpBack(label: LabelSymbol, state: FlowState): void {
    const assumed = this.stateAt(label);
    if ((assumed & state) === assumed) return;
    this.labelStates.set(label, assumed & state);
    this.due.add(this.current);
  }

  private pass(node: BoundFunction): void {
    this.due.delete(node);
    this.current = node;
    const flow = new Flow(this, node.tree);
    const atExit = visitFunction(flow, node);
    this.diagnostics.set(node, flow.diagnostics);

    // An iterator or async function may not have finished when the call returns.
    const assigned = node.elementType || node.symbol.isAsync ? 0n : atExit;
    const assumed = this.uses.get(node.symbol) ?? UNEXAMINED;
    const use = {
      reads: assumed.reads | flow.capturedReads,
      writes: assumed.writes & assigned & ~flow.owned,
    };
    if (use.reads === assumed.reads && use.writes === assumed.writes) return;
    this.uses.set(node.symbol, use);
    for (const caller of this.callers.get(node.symbol) ?? []) this.due.add(caller);
  }
}
