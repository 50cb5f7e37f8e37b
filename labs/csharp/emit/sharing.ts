import type { BoundExpression } from '../binding/bound-expressions';
import type { BoundFunction, BoundProgram } from '../binding/bound-statements';
import { interfaceMap } from '../symbols/hierarchy';
import type { FieldSymbol, MethodSymbol, VariableSymbol } from '../symbols/symbols';
import { type BoundNode, childrenOf } from './bound-walk';
import { enclosingStruct, fieldBehind, inlineProperty, takesReceiverByRef } from './storage';

/** A stretch of code that runs at most once each time it is entered: a function's body, or a loop's. */
type Region = object;

/**
 * Finds the fields and captured variables that can change after another thread could have seen them.
 * Only those need a switch point, and most state is written once.
 */
export class Sharing {
  private readonly mutable = new Set<FieldSymbol | VariableSymbol>();
  /** The region in which each variable may still get its first value. */
  private readonly unassigned = new Map<VariableSymbol, Region>();
  /** Temporaries that hold an object while its initialiser runs. */
  private readonly fresh = new Set<VariableSymbol>();
  private readonly publishers = new Map<MethodSymbol, boolean>();

  constructor(private readonly program: BoundProgram) {
    const implementations = new Set(
      program.types.flatMap((type) => interfaceMap(type).map(({ implementation }) => implementation?.symbol)),
    );
    for (const member of program.types.flatMap(({ members }) => members)) {
      if (member.kind === 'event' && member.backingField) this.mutable.add(member.backingField);
    }
    for (const [symbol, bound] of program.functions) {
      const isAlwaysInlined =
        fieldBehind(bound) !== null && !symbol.isVirtual && !implementations.has(symbol);
      if (!isAlwaysInlined) this.visitFunction(bound);
    }
  }

  isShared(symbol: FieldSymbol | VariableSymbol): boolean {
    if (symbol.kind === 'field') return !symbol.isReadonly && this.mutable.has(symbol);
    return symbol.isCaptured && this.mutable.has(symbol);
  }

  private visitFunction(bound: BoundFunction): void {
    this.visit(bound.body, bound.symbol, bound);
  }

  private visit(node: BoundNode, within: MethodSymbol, outer: Region): void {
    if (node.kind === 'lambda') return this.visitFunction(node.function);
    const hasLabels = node.kind === 'block' && node.statements.some(({ kind }) => kind === 'label');
    const region = node.kind === 'loop' || hasLabels ? node : outer;
    if (node.kind === 'block' || node.kind === 'loop') {
      for (const local of node.locals) this.unassigned.set(local, hasLabels ? outer : region);
    }
    this.noteWrites(node, within, region);
    for (const child of node.kind === 'block' ? node.statements : childrenOf(node))
      this.visit(child, within, region);
    if (node.kind === 'block') for (const local of node.functions) this.visitFunction(local);
  }

  private noteWrites(node: BoundNode, within: MethodSymbol, region: Region): void {
    if (node.kind === 'assignment' || node.kind === 'reference') {
      const { target } = node;
      const isCreation = node.kind === 'assignment' && ['new', 'clone'].includes(node.value.kind);
      if (isCreation && target.kind === 'variable' && target.variable.kind === 'local') {
        if (target.variable.role === 'temporary') this.fresh.add(target.variable);
      }
      this.noteWrite(inlineProperty(this.program, target, 'setter'), within, region);
    } else if (node.kind === 'call' && node.receiver && takesReceiverByRef(node.method.symbol)) {
      this.noteWrite(node.receiver, within, region);
    }
  }

  private noteWrite(target: BoundExpression, within: MethodSymbol, region: Region): void {
    const struct =
      target.kind === 'property' &&
      target.property.symbol.setter &&
      takesReceiverByRef(target.property.symbol.setter)
        ? target.receiver
        : enclosingStruct(target);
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
    // A constructor that the program wrote may start a thread, or hand out `this`, before it is done.
    return receiver.kind === 'this' && within.methodKind === 'constructor' && !this.publishesThis(within);
  }

  private publishesThis(constructor: MethodSymbol): boolean {
    const escapes = (node: BoundNode): boolean => {
      if (node.kind === 'this') return true;
      const isMemberOfThis =
        (node.kind === 'field' ||
          node.kind === 'property' ||
          (node.kind === 'call' && node.method.symbol.methodKind === 'constructor')) &&
        node.receiver?.kind === 'this';
      if (node.kind === 'lambda' || node.kind === 'methodDelegate') return true;
      return childrenOf(node)
        .slice(isMemberOfThis ? 1 : 0)
        .some(escapes);
    };
    const bound = this.program.functions.get(constructor);
    if (!this.publishers.has(constructor))
      this.publishers.set(constructor, bound !== undefined && escapes(bound.body));
    return this.publishers.get(constructor) === true;
  }
}
