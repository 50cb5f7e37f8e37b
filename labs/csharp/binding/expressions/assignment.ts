import { displayType } from '../../symbols/display';
import { admitsNull, nullableUnderlying, seenFrom, withoutNullable } from '../../symbols/types';
import type {
  Assignment,
  CompoundOperator,
  Expression,
  PostfixExpression,
  PrefixExpression,
  Span,
} from '../../syntax/tree';
import type { BoundExpression, BoundTarget } from '../bound-expressions';
import { isNumericOrEnum } from '../conversions/classify';
import { abandon, cast, convert, toValue } from '../conversions/convert';
import { isConvertible } from '../conversions/convertible';
import { assign, call, errorNode, intConstant, read, sequence, store, temporary, unwrap } from '../nodes';
import { type EventAccess, isErroneous, type Meaning, type Operand } from '../operands';
import { report, type Scope } from '../scope';
import { bindDeconstruction } from './deconstruction';
import { asOperand, bindMeaning, bindOperand } from './expressions';
import { isDiscard } from './names';
import { binaryOperation, reportInapplicableOperator } from './operators';
import { asTarget, isTarget, stabilize } from './targets';
import { userDefinedOperation } from './user-defined-operators';
import { bindRefAssignment } from './references';

export function bindAssignment(scope: Scope, syntax: Assignment): BoundExpression {
  const { operator, target: left } = syntax;
  if (operator === null && (left.kind === 'tuple' || left.kind === 'declaration'))
    return bindDeconstruction(scope, left, syntax.value, syntax);
  if (operator === null && isDiscard(scope, left)) return bindDiscard(scope, left, syntax);
  const meaning = bindMeaning(scope, left);
  if (
    syntax.value.kind === 'ref' &&
    meaning.kind === 'variable' &&
    meaning.variable.kind === 'local' &&
    meaning.variable.isRef
  )
    return bindRefAssignment(scope, meaning.variable, syntax.value);
  const value = bindOperand(scope, syntax.value);
  if (meaning.kind === 'eventAccess' && (operator === '+' || operator === '-'))
    return subscribe(scope, meaning, operator, value, syntax);
  if (operator !== null) return bindCompound(scope, meaning, operator, value, syntax);
  const target = asTarget(scope, meaning, left, 'assignment');
  return isTarget(target)
    ? assign(target, convert(scope, value, target.type), syntax)
    : abandon(scope, [value], syntax);
}

function bindDiscard(scope: Scope, discard: Expression, syntax: Assignment): BoundExpression {
  const value = toValue(scope, bindOperand(scope, syntax.value));
  if (value.type.kind === 'void')
    return report(scope, discard, 'CS8209', "A value of type 'void' may not be assigned.");
  return assign({ kind: 'discard', type: value.type, span: discard }, value, syntax);
}

function subscribe(
  scope: Scope,
  { event, receiver, isBase }: EventAccess,
  operator: '+' | '-',
  handler: Operand,
  span: Span,
): BoundExpression {
  const { symbol, owner } = event;
  const accessor = { symbol: operator === '+' ? symbol.adder : symbol.remover, owner, typeArguments: [] };
  return {
    ...call(receiver, accessor, [convert(scope, handler, seenFrom(owner, symbol.type))], span),
    isBase,
  };
}

interface Update {
  readonly effects: BoundExpression[];
  readonly target: BoundTarget;
  readonly current: BoundExpression;
}

/** A target that is to be read and then written, with its receiver and indices evaluated once. */
function prepareUpdate(scope: Scope, meaning: Meaning, span: Span): Update | null {
  const written = asTarget(scope, meaning, span, 'assignment');
  if (!isTarget(written)) return null;
  const effects: BoundExpression[] = [];
  const target = stabilize(scope, written, effects);
  const current = toValue(scope, asOperand(scope, target, span));
  return isErroneous(current) ? null : { effects, target, current };
}

function bindCompound(
  scope: Scope,
  meaning: Meaning,
  operator: CompoundOperator,
  value: Operand,
  syntax: Assignment,
): BoundExpression {
  const update = prepareUpdate(scope, meaning, syntax.target);
  if (!update) return abandon(scope, [value], syntax);
  if (operator === '??') return sequence(update.effects, assignIfNull(scope, update, value, syntax), syntax);
  const { effects, target, current } = update;
  const { type } = target;
  // `b += 1` on a byte casts the int back, as long as the right side would fit a byte itself.
  const castsBack =
    isNumericOrEnum(withoutNullable(type)) && (operator.length > 1 || isConvertible(scope, value, type));
  const result = binaryOperation(scope, operator, current, value, syntax, `${operator}=`);
  return sequence(effects, assign(target, (castsBack ? cast : convert)(scope, result, type), syntax), syntax);
}

function assignIfNull(
  scope: Scope,
  { target, current }: Update,
  value: Operand,
  span: Span,
): BoundExpression {
  const { type } = target;
  if (!admitsNull(type) && (type.kind !== 'typeParameter' || type.constraints.valueType))
    return reportInapplicableOperator(scope, '??=', current, value, span);
  const underlying = nullableUnderlying(type);
  const unwraps =
    underlying !== null && value.kind !== 'defaultLiteral' && isConvertible(scope, value, underlying);
  const held = temporary(scope, type, span);
  const assignment = assign(target, convert(scope, value, type), span);
  const [whenNotNull, whenNull] = [read(held, span), assignment].map((each) =>
    unwraps ? unwrap(each) : each,
  );
  return {
    kind: 'nullBranch',
    type: whenNull.type,
    span,
    operand: current,
    temporary: held,
    whenNotNull,
    whenNull,
  };
}

export function bindIncrement(
  scope: Scope,
  syntax: PrefixExpression | PostfixExpression,
  operator: '++' | '--',
  yields: 'old' | 'new',
): BoundExpression {
  const meaning = bindMeaning(scope, syntax.operand);
  if (meaning.kind === 'constant' || (meaning.kind === 'call' && !isTarget(meaning))) {
    return report(
      scope,
      syntax.operand,
      'CS1059',
      'The operand of an increment or decrement operator must be a variable, property or indexer',
    );
  }
  const update = prepareUpdate(scope, meaning, syntax.operand);
  if (!update) return errorNode(syntax);
  const { effects, target } = update;
  const { type } = target;
  const old = yields === 'old' ? store(scope, update.current, effects) : update.current;
  const next = isNumericOrEnum(withoutNullable(type))
    ? binaryOperation(scope, operator === '++' ? '+' : '-', old, intConstant(1, syntax), syntax)
    : userDefinedOperation(scope, operator, [old], syntax);
  if (!next)
    return report(
      scope,
      syntax,
      'CS0023',
      `Operator '${operator}' cannot be applied to operand of type '${displayType(type)}'`,
    );
  const assignment = assign(target, cast(scope, next, type), syntax);
  return yields === 'old'
    ? sequence([...effects, assignment], old, syntax)
    : sequence(effects, assignment, syntax);
}
