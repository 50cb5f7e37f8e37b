import {
  ArrayObject,
  TupleObject,
  arrayOf,
  cast,
  isInstance,
  newArray,
  shallowCopy,
  typeObjectOf,
  unbox,
} from '../../dotnet/objects';
import { nullableValue } from '../../dotnet/objects/declarations/nullable';
import { formatValue } from '../../dotnet/system/formatting/values';
import type {
  BoundConversion,
  BoundExpression,
  BoundHole,
  BoundNewArray,
  BoundNullBranch,
  BoundText,
} from '../binding/bound-expressions';
import { raise } from '../runtime/handlers';
import { raisedUnheard } from '../runtime/events';
import { notNull } from '../runtime/references';
import { concatenate } from '../runtime/text';
import { type Type, isIntegral, isValueType, keywordOf } from '../symbols/types';
import { emitAwait } from './awaits';
import { emitCall, emitGetter, emitNew } from './calls';
import { emitConditionalChain, emitOperatorChain } from './chains';
import { emitLambda, emitMethodDelegate } from './delegates';
import { type Code, literal, sequence } from './linker';
import { emitNumericConversion, emitUnary } from './numbers';
import { emitAssignment, emitLoad, emitReference, hasReceiverByRef } from './places';
import type { Scope } from './scope';
import { inlineProperty } from './storage';
import { emitBox, emitConstant, emitDefault, emitType } from './types';

const BOX_BYTES = 24;

export function emitExpression(scope: Scope, node: BoundExpression): Code {
  const emit = (child: BoundExpression): Code => emitExpression(scope, child);
  switch (node.kind) {
    case 'constant':
      return emitConstant(scope, node.value, node.type);
    case 'default':
    case 'discard':
      return emitDefault(scope, node.type);
    case 'this':
      return hasReceiverByRef(scope) ? emitLoad(scope, node) : 'self';
    case 'variable':
    case 'field':
    case 'arrayElement':
    case 'tupleElement':
      return emitLoad(scope, node);
    case 'property': {
      const inlined = inlineProperty(scope.module.program, node, 'getter');
      return inlined === node ? emitGetter(scope, node) : emit(inlined);
    }
    case 'assignment':
      return emitAssignment(scope, node);
    case 'reference':
      return emitReference(scope, node.target);
    case 'call':
      return node.method.symbol.returnsRef ? emitLoad(scope, node) : emitCall(scope, node);
    case 'new':
      return emitNew(scope, node);
    case 'newArray':
      return emitNewArray(scope, node);
    case 'newTuple':
      return scope.create(
        TupleObject,
        emitType(scope, node.type),
        `[${emitAll(scope, node.elements).join(', ')}]`,
      );
    case 'clone':
      return isValueType(node.type)
        ? emit(node.operand)
        : scope.call(shallowCopy, scope.call(notNull, emit(node.operand)));
    case 'lambda':
      return emitLambda(scope, node);
    case 'methodDelegate':
      return emitMethodDelegate(scope, node);
    case 'conversion':
      return emitConversion(scope, node, emit(node.operand));
    case 'unary':
      return emitUnary(scope, node, emit(node.operand));
    case 'binary':
      return emitOperatorChain(scope, node);
    case 'text':
      return emitText(scope, node);
    case 'isNull':
      return `(${emit(node.operand)} === null)`;
    case 'isType':
      return scope.call(isInstance, emit(node.operand), emitType(scope, node.testedType));
    case 'conditional':
      return emitConditionalChain(scope, node);
    case 'nullBranch':
      return emitNullBranch(scope, node);
    case 'sequence':
      return `(${emitAll(scope, [...node.effects, node.value]).join(', ')})`;
    case 'await':
      return emitAwait(scope, node);
    case 'throw':
      return scope.call(raise, emit(node.exception));
    case 'typeOf': {
      const { operandType: type, isUnbound } = node;
      const open = isUnbound && type.kind === 'named' && scope.link(scope.module.types.open(type.definition));
      return scope.call(typeObjectOf, open || emitType(scope, type));
    }
    case 'error':
      throw new Error('A program with errors cannot be emitted.');
  }
}

/** A struct takes no memory of its own until it is boxed, and then it can hold a chain of others. */
function meterBox(type: Type): Code | null {
  if (!isValueType(type)) return null;
  return `m.allocate(${BOX_BYTES * (type.kind === 'tuple' ? 1 + type.elements.length : 1)})`;
}

export function emitAll(scope: Scope, nodes: readonly BoundExpression[]): Code[] {
  return scope.inTurn(nodes, (node) => emitExpression(scope, node));
}

function emitConversion(scope: Scope, node: BoundConversion, operand: Code): Code {
  switch (node.conversion) {
    case 'identity':
      return operand;
    case 'numeric':
      return emitNumericConversion(scope, operand, node.operand.type, node.type, node.isChecked);
    case 'box':
      return sequence(meterBox(node.operand.type), emitBox(scope, operand, node.operand.type));
    case 'cast':
      return scope.call(cast, operand, emitType(scope, node.type));
    case 'tryCast': {
      const held = scope.scratch();
      const test = scope.call(isInstance, `${held} = ${operand}`, emitType(scope, node.type));
      return `(${test} ? ${isValueType(node.type) ? scope.call(unbox, held) : held} : null)`;
    }
    case 'unwrap':
      return scope.call(nullableValue, operand);
  }
}

function emitNewArray(scope: Scope, { type, lengths, elements }: BoundNewArray): Code {
  const all = (nodes: readonly BoundExpression[]): Code => emitAll(scope, nodes).join(', ');
  if (!elements) return scope.call(newArray, emitType(scope, type.element), all(lengths));
  if (type.rank === 1) return scope.call(arrayOf, emitType(scope, type.element), `[${all(elements)}]`);
  return scope.create(ArrayObject, emitType(scope, type), `[${all(elements)}]`, `[${all(lengths)}]`);
}

function emitNullBranch(scope: Scope, { operand, temporary, whenNotNull, whenNull }: BoundNullBranch): Code {
  const test = `(${scope.use('v', temporary)} = ${emitExpression(scope, operand)}) !== null`;
  const otherwise = whenNull ? emitExpression(scope, whenNull) : emitSkipped(scope, operand, whenNotNull);
  return `(${test} ? ${emitExpression(scope, whenNotNull)} : ${otherwise})`;
}

function emitSkipped(scope: Scope, operand: BoundExpression, skipped: BoundExpression): Code {
  if (operand.kind !== 'field' || skipped.kind !== 'call' || skipped.method.symbol.name !== 'Invoke')
    return 'null';
  const { symbol } = operand.field;
  const event = symbol.owner.members.find(
    (member) => member.kind === 'event' && member.backingField === symbol,
  );
  return event ? scope.call(raisedUnheard, literal(event.name)) : 'null';
}

function emitText(scope: Scope, { parts }: BoundText): Code {
  const [first = '""', ...rest] = scope.inTurn(parts, (part) =>
    typeof part === 'string' ? literal(part) : emitHole(scope, part),
  );
  return rest.length === 0 ? first : scope.call(concatenate, first, rest.join(' + '));
}

function emitHole(scope: Scope, { value, alignment, format }: BoundHole): Code {
  const code = emitExpression(scope, value);
  const keyword = keywordOf(value.type);
  if (alignment === 0 && format === null) {
    if (keyword === 'string') return `(${code} ?? "")`;
    if (keyword === 'char') return `String.fromCharCode(${code})`;
    if (isIntegral(keyword)) return `String(${code})`;
  }
  return `(yield ${scope.call(formatValue, code, emitType(scope, value.type), literal(format), literal(alignment))})`;
}
