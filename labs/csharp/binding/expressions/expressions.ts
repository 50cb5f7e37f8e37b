import { displayType } from '../../symbols/display';
import type { Expression, Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { bindInvocation } from '../calls/invocation';
import { bindLambda } from '../calls/lambdas';
import { defaultValue, toValue } from '../conversions/convert';
import { bindType, typeName } from '../declarations/type-names';
import { errorNode } from '../nodes';
import type { Meaning, Operand } from '../operands';
import { observe, report, type Scope, refuse } from '../scope';
import { bindAnonymousObject } from './anonymous-types';
import { bindNewArray } from './arrays';
import { bindAssignment, bindIncrement } from './assignment';
import { bindAwait } from './await';
import { bindConditional, bindSwitchExpression, bindThrown } from './branches';
import { bindCollection } from './collections';
import { bindObjectCreation } from './creation';
import { bindElementAccess, bindIndexFromEnd, bindRange } from './elements';
import { bindInterpolation, bindLiteral, bindTuple } from './literals';
import { bindMemberAccess } from './member-access';
import { bindName, bindThis } from './names';
import { bindCoalesce, bindConditionalAccess } from './null-operators';
import { binaryOperation } from './operators';
import { bindIsPattern } from './patterns';
import { translateQuery } from './queries';
import { bindAs, bindCast, bindTypeOperator } from './type-operators';
import { bindUnary } from './unary-operators';
import { asCondition } from './user-defined-operators';
import { bindReference } from './references';
import { bindWith } from './initializers';
import { checkReadable, eventField } from './member-uses';

export function bindMeaning(scope: Scope, syntax: Expression, isInvoked = false): Meaning {
  const meaning = meaningOf(scope, syntax, isInvoked);
  observe(scope, syntax, meaning);
  return meaning;
}

/** An expression whose value is wanted, and which may still need a target type. */
export function bindOperand(scope: Scope, syntax: Expression): Operand {
  return asOperand(scope, bindMeaning(scope, syntax), syntax);
}

/** An expression that has to stand on its own type. */
export function bindValue(scope: Scope, syntax: Expression): BoundExpression {
  return toValue(scope, bindOperand(scope, syntax));
}

export function bindCondition(scope: Scope, syntax: Expression): BoundExpression {
  return asCondition(scope, bindOperand(scope, syntax));
}

export function asOperand(scope: Scope, meaning: Meaning, span: Span): Operand {
  switch (meaning.kind) {
    case 'namespace':
      return report(
        scope,
        span,
        'CS0118',
        `'${meaning.fullName}' is a namespace but is used like a variable`,
      );
    case 'typeName':
      if (meaning.type.kind === 'error') return errorNode(span);
      return report(
        scope,
        span,
        'CS0119',
        `'${displayType(meaning.type)}' is a type, which is not valid in the given context`,
      );
    case 'eventAccess':
      return eventField(scope, meaning);
    case 'property':
      return checkReadable(scope, meaning);
    default:
      return meaning;
  }
}

function meaningOf(scope: Scope, syntax: Expression, isInvoked: boolean): Meaning {
  switch (syntax.kind) {
    case 'error':
      return errorNode(syntax);
    case 'literal':
      return bindLiteral(scope, syntax);
    case 'interpolatedString':
      return bindInterpolation(scope, syntax);
    case 'name':
      return bindName(scope, syntax, isInvoked);
    case 'predefinedType':
      return typeName(bindType(scope, syntax));
    case 'this':
      return bindThis(scope, syntax);
    case 'base':
      return report(scope, syntax, 'CS0175', "Use of keyword 'base' is not valid in this context");
    case 'parenthesized':
      return bindMeaning(scope, syntax.expression, isInvoked);
    case 'tuple':
      return bindTuple(scope, syntax);
    case 'memberAccess':
      return bindMemberAccess(scope, syntax, isInvoked);
    case 'conditionalAccess':
      return bindConditionalAccess(scope, syntax);
    case 'conditionalReceiver':
      return scope.conditionalReceiver ?? errorNode(syntax);
    case 'invocation':
      return bindInvocation(scope, syntax);
    case 'elementAccess':
      return bindElementAccess(scope, syntax);
    case 'prefix':
      if (syntax.operator === '++' || syntax.operator === '--')
        return bindIncrement(scope, syntax, syntax.operator, 'new');
      return syntax.operator === '^'
        ? bindIndexFromEnd(scope, syntax)
        : bindUnary(scope, syntax, syntax.operator);
    case 'postfix':
      return syntax.operator === '!'
        ? bindMeaning(scope, syntax.operand, isInvoked)
        : bindIncrement(scope, syntax, syntax.operator, 'old');
    case 'await':
      return bindAwait(scope, syntax);
    case 'binary':
      if (syntax.operator === '??') return bindCoalesce(scope, syntax);
      return binaryOperation(
        scope,
        syntax.operator,
        bindOperand(scope, syntax.left),
        bindOperand(scope, syntax.right),
        syntax,
      );
    case 'assignment':
      return bindAssignment(scope, syntax);
    case 'conditional':
      return bindConditional(scope, syntax);
    case 'range':
      return bindRange(scope, syntax);
    case 'cast':
      return bindCast(scope, syntax);
    case 'as':
      return bindAs(scope, syntax);
    case 'is':
      return bindIsPattern(scope, syntax);
    case 'switchExpression':
      return bindSwitchExpression(scope, syntax);
    case 'lambda':
      return bindLambda(scope, syntax);
    case 'throwExpression':
      return { kind: 'throwOperand', type: null, span: syntax, exception: bindThrown(scope, syntax.operand) };
    case 'ref':
      return scope.function?.symbol.returnsRef
        ? bindReference(scope, syntax, scope.function.symbol.returnType)
        : refuse(scope, syntax, 'This use of ref');
    case 'typeof':
    case 'sizeof':
      return bindTypeOperator(scope, syntax);
    case 'default':
      return syntax.type
        ? defaultValue(bindType(scope, syntax.type), syntax)
        : { kind: 'defaultLiteral', type: null, span: syntax };
    case 'checkedExpression':
      return bindValue({ ...scope, overflow: syntax.isChecked ? 'checked' : 'unchecked' }, syntax.operand);
    case 'declaration':
      return report(scope, syntax, 'CS8185', 'A declaration is not allowed in this context.');
    case 'objectCreation':
      return bindObjectCreation(scope, syntax);
    case 'arrayInitializer':
      return report(
        scope,
        syntax,
        'CS0623',
        'Array initializers can only be used in a variable or field initializer. Try using a new expression instead.',
      );
    case 'arrayCreation':
    case 'implicitArrayCreation':
      return bindNewArray(scope, syntax);
    case 'anonymousObjectCreation':
      return bindAnonymousObject(scope, syntax);
    case 'collection':
      return bindCollection(scope, syntax);
    case 'with':
      return bindWith(scope, syntax);
    case 'query':
      return bindOperand(scope, translateQuery(syntax));
  }
}
