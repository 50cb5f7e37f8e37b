import { displayType } from '../../symbols/display';
import type { LocalSymbol } from '../../symbols/symbols';
import { ERROR, tupleOf, type Type } from '../../symbols/types';
import type { Designation, Expression, Span } from '../../syntax/tree';
import type { BoundExpression, BoundTarget } from '../bound-expressions';
import { positional } from '../calls/arguments';
import { tryCall } from '../calls/invocation';
import { convert, toValue, tupleElement } from '../conversions/convert';
import { bindType, isVar } from '../declarations/type-names';
import { declareLocal, NOT_YET_INFERRED } from '../locals';
import { assign, errorNode, read, sequence, store, temporary } from '../nodes';
import { isErroneous, type Operand } from '../operands';
import { report, type Scope } from '../scope';
import { bindOperand } from './expressions';
import { isDiscard } from './names';
import { bindTarget, isTarget, stabilize } from './targets';

/** Where the parts of a deconstructed value go. */
export type Destination =
  | { readonly kind: 'group'; readonly span: Span; readonly parts: readonly Destination[] }
  | { readonly kind: 'target'; readonly target: BoundTarget }
  /** A `var`, or with no local a discard. */
  | { readonly kind: 'inferred'; readonly span: Span; readonly local: LocalSymbol | null };

export function bindDeconstruction(
  scope: Scope,
  left: Expression,
  right: Expression,
  span: Span,
): BoundExpression {
  const effects: BoundExpression[] = [];
  const destination = bindDestination(scope, left, 'variable', effects);
  return sequence(effects, deconstructInto(scope, destination, bindOperand(scope, right)), span);
}

export function bindDestination(
  scope: Scope,
  syntax: Expression,
  role: LocalSymbol['role'],
  effects: BoundExpression[],
): Destination {
  if (syntax.kind === 'tuple')
    return {
      kind: 'group',
      span: syntax,
      parts: syntax.elements.map(({ value }) => bindDestination(scope, value, role, effects)),
    };
  if (syntax.kind === 'declaration')
    return designate(
      scope,
      syntax.designation,
      isVar(scope, syntax.type) ? null : bindType(scope, syntax.type),
      role,
    );
  if (isDiscard(scope, syntax)) return { kind: 'inferred', span: syntax, local: null };
  const target = bindTarget(scope, syntax, 'assignment');
  return {
    kind: 'target',
    target: isTarget(target)
      ? stabilize(scope, target, effects)
      : { kind: 'discard', type: ERROR, span: syntax },
  };
}

function designate(
  scope: Scope,
  span: Designation,
  type: Type | null,
  role: LocalSymbol['role'],
): Destination {
  if (span.kind === 'parenthesizedDesignation')
    return { kind: 'group', span, parts: span.elements.map((each) => designate(scope, each, type, role)) };
  const local =
    span.kind === 'singleDesignation' ? declareLocal(scope, span.name, type ?? NOT_YET_INFERRED, role) : null;
  if (!type) return { kind: 'inferred', span, local };
  return { kind: 'target', target: local ? read(local, span) : { kind: 'discard', type, span } };
}

/** Every part is evaluated and converted before the first is assigned, so `(a, b) = (b, a)` swaps. */
export function deconstructInto(scope: Scope, destination: Destination, source: Operand): BoundExpression {
  const evaluations: BoundExpression[] = [];
  const assignments: BoundExpression[] = [];
  const distribute = (into: Destination, operand: Operand): BoundExpression => {
    if (into.kind === 'group') {
      const parts = partsOf(scope, operand, into.parts.length, into.span, evaluations);
      const elements = into.parts.map((part, index) => distribute(part, parts[index]));
      return { kind: 'newTuple', type: tupleOf(elements.map(({ type }) => type)), span: into.span, elements };
    }
    const value = store(
      scope,
      into.kind === 'target' ? convert(scope, operand, into.target.type) : toValue(scope, operand),
      evaluations,
    );
    if (into.kind === 'target') assignments.push(assign(into.target, value));
    else if (into.local) {
      into.local.type = value.type;
      assignments.push(assign(read(into.local, into.span), value));
    }
    return value;
  };
  const result = distribute(destination, source);
  return sequence([...evaluations, ...assignments], result);
}

/** The elements of a tuple, or what Deconstruct gives. On a mistake they are errors. */
export function partsOf(
  scope: Scope,
  operand: Operand,
  count: number,
  span: Span,
  effects: BoundExpression[],
): readonly Operand[] {
  const fail = (code: string, message: string): Operand[] => {
    if (!isErroneous(operand)) report(scope, span, code, message);
    return Array.from({ length: count }, () => errorNode(span));
  };
  const checked = (parts: readonly Operand[]): readonly Operand[] =>
    parts.length === count
      ? parts
      : fail('CS8132', `Cannot deconstruct a tuple of '${parts.length}' elements into '${count}' variables.`);
  if (operand.kind === 'tupleLiteral') return checked(operand.elements);
  if (operand.kind === 'defaultLiteral') return Array.from({ length: count }, () => operand);
  const whole = store(scope, toValue(scope, operand), effects);
  const { type } = whole;
  if (type.kind === 'tuple')
    return checked(type.elements.map((_, index) => tupleElement(whole, type, index)));
  const locals = Array.from({ length: count }, () => temporary(scope, ERROR, span));
  const outs = locals.map((local) => positional({ kind: 'outVariable', type: null, span, local }, 'out'));
  const call =
    type.kind === 'error' ? errorNode(span) : tryCall(scope, whole, 'Deconstruct', outs, 'extensions');
  if (!call)
    return fail(
      'CS8129',
      `No suitable 'Deconstruct' instance or extension method was found for type '${displayType(type)}', with ${count} out parameters and a void return type.`,
    );
  effects.push(call);
  return locals.map((local) => read(local, span));
}
