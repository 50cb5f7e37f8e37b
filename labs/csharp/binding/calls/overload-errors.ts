import { displayMember, displaySymbol, displayType } from '../../symbols/display';
import { invokeMethodOf } from '../../symbols/hierarchy';
import type { MethodSymbol } from '../../symbols/symbols';
import { isDelegate, type Type } from '../../symbols/types';
import type { Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { abandon, convert } from '../conversions/convert';
import {
  lacksRealExtension,
  reportMissingMember,
  refusesMissingInterface,
} from '../expressions/missing-members';
import { displayOperand, isErroneous, type MethodGroup } from '../operands';
import { refuse, report, type Scope } from '../scope';
import type { CallArgument } from './arguments';
import { hasFaultyBody } from './lambdas';
import { couldExtend, methodGroupReturnType } from './method-groups';
import { type Match, type Mismatch, parametersOf, type Request, type Resolution } from './overloads';
import { lacksRealOverload } from './real-overloads';
import { reportViolation } from './constraints';
import { taskResultOf } from '../task-likes';

/** The order in which the compiler prefers to explain a failure. */
const EXPLANATIONS: readonly Mismatch['kind'][] = [
  'arguments',
  'constraint',
  'inference',
  'misplacedName',
  'repeatedName',
  'unknownName',
  'missing',
  'tooMany',
  'arity',
];

export function reportAmbiguity(
  scope: Scope,
  span: Span,
  [first, second]: readonly Match[],
): BoundExpression {
  return report(
    scope,
    span,
    'CS0121',
    `The call is ambiguous between the following methods or properties: '${displayMember(first.method)}' and '${displayMember(second.method)}'`,
  );
}

/** Explains why no overload was chosen, unless a mistake within an argument does that already. */
export function reportFailedCall(
  scope: Scope,
  resolution: Exclude<Resolution, Match>,
  request: Request,
  span: Span,
): BoundExpression {
  const operands = request.args.map(({ operand }) => operand);
  const isExplained = operands.some(
    (operand) => isErroneous(operand) || (operand.kind === 'unboundLambda' && hasFaultyBody(operand)),
  );
  if (isExplained) return abandon(scope, operands, span);
  if (resolution.kind === 'ambiguous') reportAmbiguity(scope, span, resolution.matches);
  else {
    const { mismatches } = resolution;
    const badness = (each: Mismatch): number =>
      EXPLANATIONS.indexOf(each.kind) * 100 +
      (each.kind === 'arguments' ? argumentBadness(each, request) : 0);
    const [best] = mismatches.toSorted((a, b) => badness(a) - badness(b));
    const isUsable = operands.every(({ type }) => type?.kind !== 'void');
    if (isUsable && mismatches.some(({ member }) => lacksRealOverload(scope, member, request.args))) {
      const shown = request.args
        .slice(request.isExtension ? 1 : 0)
        .map(({ operand }) => displayOperand(operand));
      refuse(
        scope,
        span,
        `An overload of '${displayType(best.member.owner)}.${nameOf(best.member.symbol)}' that takes (${shown.join(', ')})`,
      );
    } else reportMismatch(scope, best, request, span, mismatches.length);
  }
  return abandon(scope, operands, span);
}

/** A wrong receiver is furthest from what was meant, and a lambda that merely fits badly is nearest. */
function argumentBadness(
  { indices, match }: Extract<Mismatch, { kind: 'arguments' }>,
  { args, isExtension }: Request,
): number {
  const costs = indices.map((index): number => {
    const { operand } = args[index];
    if (isExtension && index === 0) return 50;
    const isFunction =
      operand.kind === 'methodGroup' || (operand.kind === 'unboundLambda' && operand.drafts.length > 0);
    return isFunction && isDelegate(match.targets[index]) ? 1 : 2;
  });
  return costs.reduce((sum, cost) => sum + cost);
}

function nameOf(symbol: MethodSymbol): string {
  return symbol.methodKind === 'constructor' ? symbol.owner.name : (symbol.associated?.name ?? symbol.name);
}

function reportMismatch(
  scope: Scope,
  mismatch: Mismatch,
  request: Request,
  span: Span,
  candidates: number,
): void {
  const { args, typeArguments, isExtension } = request;
  const { symbol, owner } = mismatch.member;
  const shown = displaySymbol(symbol);
  const fail = (code: string, message: string, at = span): void => void report(scope, at, code, message);
  /** A receiver that this extension method could not take, whatever the other arguments. */
  const stranger =
    isExtension && !couldExtend(scope, mismatch.member, args[0]) ? (args[0].operand.type ?? owner) : null;
  switch (mismatch.kind) {
    case 'arguments':
      for (const index of mismatch.indices)
        reportBadArgument(scope, mismatch.match, args[index], index, isExtension ?? false);
      return;
    case 'constraint':
      return reportViolation(scope, span, mismatch.violation);
    case 'inference':
      if (
        args.some(
          ({ operand }, index) =>
            index < symbol.parameters.length &&
            refusesMissingInterface(scope, span, operand.type, symbol.parameters[index].type),
        )
      )
        return;
      if (stranger && lacksRealExtension(scope, stranger, symbol.name))
        return void refuse(scope, span, `'${displayType(stranger)}.${symbol.name}'`);
      return fail(
        'CS0411',
        `The type arguments for method '${shown}' cannot be inferred from the usage. ${stranger ? adviceFor(stranger) : 'Try specifying the type arguments explicitly.'}`,
      );
    case 'arity':
      if (symbol.typeParameters.length === 0)
        return fail('CS0308', `The non-generic method '${shown}' cannot be used with type arguments`);
      return fail(
        'CS0305',
        `Using the generic method '${shown}' requires ${symbol.typeParameters.length} type arguments, not ${typeArguments.length}`,
      );
    case 'unknownName':
      return fail(
        'CS1739',
        `The best overload for '${nameOf(symbol)}' does not have a parameter named '${args[mismatch.index].name}'`,
        args[mismatch.index].span,
      );
    case 'repeatedName':
      return fail(
        'CS1744',
        `Named argument '${args[mismatch.index].name}' specifies a parameter for which a positional argument has already been given`,
        args[mismatch.index].span,
      );
    case 'misplacedName':
      return fail(
        'CS8323',
        `Named argument '${args[mismatch.index].name}' is used out-of-position but is followed by an unnamed argument`,
        args[mismatch.index].span,
      );
    case 'missing':
    case 'tooMany':
    case 'delegate': {
      const count = args.length - Number(isExtension ?? false);
      if (stranger) return reportMissingMember(scope, stranger, symbol.name, span, 'value');
      if (mismatch.kind === 'missing' && candidates === 1)
        return fail(
          'CS7036',
          `There is no argument given that corresponds to the required parameter '${mismatch.parameter.name}' of '${shown}'`,
        );
      if (symbol.methodKind === 'constructor')
        return fail(
          'CS1729',
          `'${displayType(owner)}' does not contain a constructor that takes ${count} arguments`,
        );
      if (symbol.methodKind === 'delegateInvoke')
        return fail('CS1593', `Delegate '${displayType(owner)}' does not take ${count} arguments`);
      return fail('CS1501', `No overload for method '${nameOf(symbol)}' takes ${count} arguments`);
    }
  }
}

function reportBadArgument(
  scope: Scope,
  match: Match,
  { operand, refKind, span }: CallArgument,
  index: number,
  isExtension: boolean,
): void {
  const { method, positions, targets } = match;
  const wanted = parametersOf(method.symbol)[positions[index]].refKind;
  const target = targets[index];
  const number = index + 1;
  if (refusesMissingInterface(scope, span, operand.type, target)) return;
  if (
    isExtension &&
    index === 0 &&
    operand.type &&
    lacksRealExtension(scope, operand.type, method.symbol.name)
  ) {
    refuse(scope, span, `'${displayOperand(operand)}.${method.symbol.name}'`);
  } else if (isExtension && index === 0) {
    report(
      scope,
      span,
      'CS1929',
      `'${displayOperand(operand)}' does not contain a definition for '${method.symbol.name}' and the best extension method overload '${displayMember(method)}' requires a receiver of type '${displayType(target)}'`,
    );
  } else if (refKind !== wanted && (wanted === 'ref' || wanted === 'out')) {
    report(scope, span, 'CS1620', `Argument ${number} must be passed with the '${wanted}' keyword`);
  } else if (refKind !== wanted && refKind !== 'value') {
    report(scope, span, 'CS1615', `Argument ${number} may not be passed with the '${refKind}' keyword`);
  } else if (
    operand.kind === 'unboundLambda' ||
    (operand.kind === 'methodGroup' && hasOnlyWrongReturn(scope, operand, target))
  ) {
    convert(scope, operand, target);
  } else {
    const prefix = refKind === 'value' ? '' : `${refKind} `;
    report(
      scope,
      span,
      'CS1503',
      `Argument ${number}: cannot convert from '${prefix}${displayOperand(operand)}' to '${prefix}${displayType(target)}'`,
    );
  }
}

function hasOnlyWrongReturn(scope: Scope, group: MethodGroup, target: Type): boolean {
  const invoke = invokeMethodOf(target);
  return invoke !== null && methodGroupReturnType(scope, group, invoke) !== null;
}

function adviceFor(receiver: Type): string {
  return `It does not extend '${displayType(receiver)}'${taskResultOf(receiver) ? " (are you missing 'await'?)" : '.'}`;
}
