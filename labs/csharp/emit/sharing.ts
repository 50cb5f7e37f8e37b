import type { BoundExpression } from '../binding/bound-expressions';
import type { BoundFunction, BoundProgram } from '../binding/bound-statements';
import { interfaceMap } from '../symbols/hierarchy';
import type { FieldSymbol, MethodSymbol, VariableSymbol } from '../symbols/symbols';
import { type BoundNode, childrenOf, nestedFunctions, someNode } from './bound-walk';
import { changedReceiver, enclosingStruct, fieldBehind, inlineProperty, takesReceiverByRef } from './storage';
import { CLONE } from '../binding/declarations/record-copies';

/** A stretch of code that runs at most once each time it is entered: a function's body, or a loop's. */
type Region = object;

/**
 * Finds the fields and captured variables that can change after another thread could have seen them.
 * Only those need a switch point, and most state is written once. Code is visited in the order it runs.
 */
export class Sharing {
  private readonly mutable = new Set<FieldSymbol | VariableSymbol>();
  /** The region in which each variable may still get its first value. */
  private readonly unassigned = new Map<VariableSymbol, Region>();
  /** Temporaries that hold an object while its initialiser runs. */
  private readonly fresh = new Set<VariableSymbol>();
  /** Constructors that have let `this` out by now, perhaps to a thread or timer. */
  private readonly publishers = new Set<MethodSymbol>();
  private readonly visited = new Set<BoundFunction>();

  constructor(private readonly program: BoundProgram) {
    for (const member of program.types.flatMap(({ members }) => members)) {
      if (member.kind === 'event' && member.backingField) this.mutable.add(member.backingField);
    }
    const implementations = new Set(
      program.types.flatMap((type) => interfaceMap(type).map(({ implementation }) => implementation?.symbol)),
    );
    for (const [symbol, bound] of program.functions) {
      const isAlwaysInlined =
        fieldBehind(bound) !== null && !symbol.isVirtual && !implementations.has(symbol);
      if (!isAlwaysInlined) this.visitFunction(bound);
    }
  }

  isShared(symbol: FieldSymbol | VariableSymbol): boolean {
    return (symbol.kind === 'field' || symbol.isCaptured) && this.mutable.has(symbol);
  }

  private visitFunction(bound: BoundFunction): void {
    if (this.visited.has(bound)) return;
    this.visited.add(bound);
    this.visit(bound.body, bound.symbol, bound);
  }

  private visit(node: BoundNode, within: MethodSymbol, outer: Region): void {
    const hasLabels = node.kind === 'block' && node.statements.some(({ kind }) => kind === 'label');
    const region = node.kind === 'loop' || hasLabels ? node : outer;
    if (node.kind === 'block' || node.kind === 'loop') {
      for (const local of node.locals) this.unassigned.set(local, hasLabels ? outer : region);
    }
    for (const child of ownParts(node)) this.visit(child, within, region);
    for (const nested of nestedFunctions(node)) this.visitFunction(nested);
    if (within.methodKind === 'constructor' && this.publishesThis(node)) this.publishers.add(within);
    this.noteWrites(node, within, region);
  }

  private publishesThis(node: BoundNode): boolean {
    if (node.kind === 'lambda') return someNode(node, ({ kind }) => kind === 'this');
    if (node.kind === 'methodDelegate') return node.method.symbol.methodKind === 'localFunction';
    if (node.kind !== 'call') return node.kind === 'this';
    const { symbol } = node.method;
    const chained = symbol.methodKind === 'constructor' && this.program.functions.get(symbol);
    if (chained) this.visitFunction(chained);
    return symbol.methodKind === 'localFunction' || this.publishers.has(symbol);
  }

  private noteWrites(node: BoundNode, within: MethodSymbol, region: Region): void {
    if (node.kind === 'assignment' || node.kind === 'reference') {
      const { target } = node;
      const isCreation = node.kind === 'assignment' && createsObject(node.value);
      if (isCreation && target.kind === 'variable' && target.variable.kind === 'local') {
        if (target.variable.role === 'temporary') this.fresh.add(target.variable);
      }
      this.noteWrite(inlineProperty(this.program, target, 'setter'), within, region);
    } else {
      const receiver = changedReceiver(node);
      if (receiver) this.noteWrite(receiver, within, region);
    }
  }

  private noteWrite(target: BoundExpression, within: MethodSymbol, region: Region): void {
    const setter = target.kind === 'property' && target.property.symbol.setter;
    const struct = setter && takesReceiverByRef(setter) ? target.receiver : enclosingStruct(target);
    if (struct) return this.noteWrite(struct, within, region);
    if (target.kind === 'variable') {
      if (this.unassigned.get(target.variable) !== region) this.mutable.add(target.variable);
      this.unassigned.delete(target.variable);
    } else if (
      target.kind === 'field' &&
      !this.isInitialization(target.receiver, target.field.symbol, within)
    ) {
      this.mutable.add(target.field.symbol);
    }
  }

  private isInitialization(
    receiver: BoundExpression | null,
    field: FieldSymbol,
    within: MethodSymbol,
  ): boolean {
    if (receiver === null) return within.methodKind === 'staticConstructor' && within.owner === field.owner;
    if (receiver.kind === 'variable') return this.fresh.has(receiver.variable);
    return receiver.kind === 'this' && within.methodKind === 'constructor' && !this.publishers.has(within);
  }
}

function createsObject(node: BoundExpression): boolean {
  return (
    node.kind === 'new' ||
    node.kind === 'clone' ||
    (node.kind === 'call' && node.method.symbol.name === CLONE)
  );
}

/** The children that belong to the same function, less a `this` that only selects a member or constructor. */
function ownParts(node: BoundNode): readonly BoundNode[] {
  if (node.kind === 'lambda') return [];
  if (node.kind === 'block') return node.statements;
  const isChained = node.kind === 'call' && node.method.symbol.methodKind === 'constructor';
  const selectsMember =
    (isChained || node.kind === 'field' || node.kind === 'property') && node.receiver?.kind === 'this';
  return selectsMember ? childrenOf(node).slice(1) : childrenOf(node);
}
