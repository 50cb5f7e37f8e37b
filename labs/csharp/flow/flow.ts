import type { BoundFunction } from '../binding/bound-statements';
import type { Diagnostic } from '../../core/source';
import type { LabelSymbol, MethodSymbol, VariableSymbol } from '../symbols/symbols';
import { isRefStruct } from '../symbols/types';
import type { SyntaxTree } from '../syntax';
import type { Span } from '../syntax/tree';
import type { Slot, Slots } from './slots';
import { type Branches, type FlowState, isReachable, NOTHING_ASSIGNED, UNREACHABLE } from './state';
import { notPreserved } from '../binding/statements/stack-values';

/** What a call to a local function does to the variables that it captures. */
export interface CapturedUse {
  /** Those that it may read before assigning them. */
  readonly reads: bigint;
  /** Those that it always assigns. */
  readonly writes: bigint;
}

/** What outlasts one pass: facts that later code feeds back to earlier code, refined until they settle. */
export interface Assumptions {
  readonly slots: Slots;
  declareFunction(local: BoundFunction): void;
  useOf(local: MethodSymbol): CapturedUse;
  /** The state that backward jumps bring to a label. */
  stateAt(label: LabelSymbol): FlowState;
  jumpBack(label: LabelSymbol, state: FlowState): void;
}

/** A jump on its way out to the statement that it names. */
export interface Jump {
  readonly kind: 'break' | 'continue' | 'goto' | 'return';
  readonly label: LabelSymbol | null;
  readonly span: Span;
  state: FlowState;
}

/** One pass over a method or local function, and the lambdas in it. */
export class Flow {
  state = NOTHING_ASSIGNED;
  jumps: Jump[] = [];
  /** The variables declared so far in this pass. Any others belong to an enclosing function. */
  owned = 0n;
  capturedReads = 0n;
  /** The variables of ref struct types, which live on the stack, and those of them that a suspension has lost. */
  private onStack = 0n;
  private lost = 0n;
  /** Set once a switch has been taken to be exhaustive without proof. */
  hasGuessed = false;
  hasWarnedUnreachable = false;
  /** A condition that has been stored in a temporary, as the input of `is true` is, keeps its branches. */
  readonly storedConditions = new Map<VariableSymbol, Branches>();
  readonly diagnostics: Diagnostic[] = [];

  constructor(
    readonly assumptions: Assumptions,
    public tree: SyntaxTree,
  ) {}

  declare(variables: readonly VariableSymbol[]): void {
    for (const variable of variables) {
      const isFollowed =
        variable.kind === 'local' ? variable.role !== 'temporary' : variable.refKind === 'out';
      const mask = isFollowed ? this.assumptions.slots.declare(variable) : 0n;
      this.owned |= mask;
      if (isRefStruct(variable.type) || isRefLocal(variable)) this.onStack |= mask;
    }
  }

  /** At an `await` or `yield return`, the stack is given up. */
  suspend(): void {
    if (!isReachable(this.state)) return;
    this.lost |= this.state & this.onStack;
    this.state &= ~this.onStack;
  }

  isAssigned(mask: bigint): boolean {
    return (this.state & mask) === mask;
  }

  /** `field` is the part that is read, unless the whole variable is. */
  read({ variable, mask }: Pick<Slot, 'variable' | 'mask'>, span: Span, field: string | null = null): void {
    if (this.isAssigned(mask)) return;
    if ((mask & this.owned) === 0n) this.capturedReads |= mask & ~this.state;
    else if ((mask & this.lost) !== 0n && isRefLocal(variable))
      this.error(span, 'CS9217', "A 'ref' local cannot be preserved across 'await' or 'yield' boundary.");
    else if ((mask & this.lost) !== 0n) this.error(span, 'CS4007', notPreserved(variable.type));
    else if (field !== null) this.error(span, 'CS0170', `Use of possibly unassigned field '${field}'`);
    else if (variable.kind === 'parameter')
      this.error(span, 'CS0269', `Use of unassigned out parameter '${variable.name}'`);
    else this.error(span, 'CS0165', `Use of unassigned local variable '${variable.name}'`);
    // Once is enough to say so.
    this.state |= mask & this.owned;
  }

  jump(kind: Jump['kind'], label: LabelSymbol | null, span: Span): void {
    if (isReachable(this.state)) this.jumps.push({ kind, label, span, state: this.state });
    this.state = UNREACHABLE;
  }

  /** Removes the jumps to a label from those made since there were `since`, and joins their states. */
  arrivals(kind: Jump['kind'], label: LabelSymbol, since = 0): FlowState {
    let state = UNREACHABLE;
    for (const jump of this.jumps.splice(since)) {
      if (jump.kind === kind && jump.label === label) state &= jump.state;
      else this.jumps.push(jump);
    }
    return state;
  }

  error(span: Span, code: string, message: string): void {
    this.diagnostics.push({ severity: 'error', code, message, range: this.tree.lines.rangeOf(span) });
  }

  warn(span: Span, code: string, message: string): void {
    if (this.tree.suppressesWarning(code, span.start)) return;
    this.diagnostics.push({ severity: 'warning', code, message, range: this.tree.lines.rangeOf(span) });
  }
}

function isRefLocal(variable: VariableSymbol): boolean {
  return variable.kind === 'local' && variable.isRef === true;
}
