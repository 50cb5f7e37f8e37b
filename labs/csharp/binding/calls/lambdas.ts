import { displayType } from '../../symbols/display';
import { invokeMethodOf, parameterTypesOf, returnTypeOf } from '../../symbols/hierarchy';
import type { MethodRef, ParameterSymbol } from '../../symbols/symbols';
import {
  containsError,
  ERROR,
  type NamedType,
  sameType,
  sameTypes,
  type Type,
  VOID,
} from '../../symbols/types';
import type { Lambda } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { inheritsFrom } from '../conversions/classify';
import { convert, naturalTypeOf } from '../conversions/convert';
import { bestCommonType, isConvertible } from '../conversions/convertible';
import { findLibraryType, keywordType, libraryType } from '../declarations/library';
import { locate, makeMethod, makeParameter, memberTraits, refKindOf } from '../declarations/signatures';
import { bindType } from '../declarations/type-names';
import { draftFunction, finishFunction, type FunctionDraft, resultsOf } from '../functions';
import { errorNode } from '../nodes';
import { isErroneous, type Operand, type UnboundLambda } from '../operands';
import { adoptFindings, errorCount, report, type Scope, tentative } from '../scope';
import { completesNormally } from '../statements/completion';
import { isStatementExpression } from '../statements/expression-statements';
import { anonymousDelegate, needsOwnDelegate } from './anonymous-delegates';
import { taskResultOf } from '../task-likes';

type SignatureMistake = [code: string, message: () => string];
type ParameterShape = Pick<ParameterSymbol, 'type' | 'refKind'>;

export function bindLambda(scope: Scope, syntax: Lambda): Operand {
  const { parameters } = syntax;
  const written = parameters?.flatMap(({ type }) => (type ? [bindType(scope, type)] : []));
  const parameterTypes = written && written.length === parameters?.length ? written : null;
  const returnType = syntax.returnType && bindType(scope, syntax.returnType);
  return {
    kind: 'unboundLambda',
    type: null,
    span: syntax,
    syntax,
    scope,
    parameterTypes,
    returnType,
    drafts: [],
  };
}

/**
 * The body as bound for these parameters. What it returns stays unconverted, so one binding serves every
 * overload that agrees on the parameters, and nested lambdas take linear time.
 */
function draftFor(lambda: UnboundLambda, shapes: readonly ParameterShape[]): FunctionDraft {
  const { syntax, drafts } = lambda;
  const types = lambda.parameterTypes ?? shapes.map(({ type }) => type);
  const known = drafts.find(
    ({ state }) =>
      state.symbol.parameters.length === types.length &&
      state.symbol.parameters.every(({ type }, index) => isIdentical(type, types[index])),
  );
  if (known) return known;
  const scope = tentative(lambda.scope);
  const discards = syntax.parameters?.filter(({ name }) => name.text === '_').length ?? 0;
  const parameters = types.map((type, index) => {
    const written = syntax.parameters?.[index];
    const name = !written || (written.name.text === '_' && discards > 1) ? '' : written.name.text;
    return makeParameter(name, type, {
      refKind: written ? refKindOf(written.refKind) : shapes[index].refKind,
      span: written?.name ?? null,
    });
  });
  const traits = memberTraits(scope.type ?? keywordType('object').definition, 'lambda', {
    isHidden: true,
    isStatic: syntax.isStatic || scope.thisAccess !== 'instance',
    location: locate(scope, syntax.arrow),
  });
  const symbol = makeMethod(traits, {
    methodKind: 'lambda',
    parameters,
    isAsync: syntax.isAsync,
    returnType: ERROR,
  });
  const draft = draftFunction(scope, symbol, syntax.body, syntax, syntax.isStatic);
  drafts.push(draft);
  return draft;
}

/** The body may use the names of tuple elements, so they count here. */
function isIdentical(a: Type, b: Type): boolean {
  return a === b || (sameType(a, b) && displayType(a) === displayType(b));
}

function shapesOf(invoke: MethodRef): ParameterShape[] {
  return parameterTypesOf(invoke).map((type, index) => ({
    type,
    refKind: invoke.symbol.parameters[index].refKind,
  }));
}

/** The values that the lambda returns when it is given the delegate's parameters. */
export function lambdaResults(lambda: UnboundLambda, invoke: MethodRef | null): Operand[] {
  return resultsOf(draftFor(lambda, invoke ? shapesOf(invoke) : []));
}

/** The common type of those values: void if there are none, and null if they have none. */
export function inferredResultType(lambda: UnboundLambda, invoke: MethodRef | null): Type | null {
  const results = lambdaResults(lambda, invoke).filter(({ kind }) => kind !== 'throwOperand');
  if (results.length === 0) return VOID;
  return bestCommonType(results.flatMap((result) => naturalTypeOf(lambda.scope, result) ?? []));
}

export function inferredReturnType(lambda: UnboundLambda, invoke: MethodRef | null): Type | null {
  if (lambda.returnType) return lambda.returnType;
  const result = inferredResultType(lambda, invoke);
  if (!result || !lambda.syntax.isAsync) return result;
  return result.kind === 'void'
    ? libraryType('System.Threading.Tasks.Task')
    : libraryType('System.Threading.Tasks.Task`1', result);
}

/** The Func or Action with this signature, if there is one. */
export function delegateTypeFor(parameters: readonly ParameterShape[], returnType: Type): NamedType | null {
  if (parameters.some(({ refKind }) => refKind !== 'value')) return null;
  const args = parameters.map(({ type }) => type);
  if (returnType.kind !== 'void')
    return findLibraryType(`System.Func\`${args.length + 1}`, ...args, returnType);
  return findLibraryType(args.length === 0 ? 'System.Action' : `System.Action\`${args.length}`, ...args);
}

export function naturalLambdaType(lambda: UnboundLambda): NamedType | null {
  const { parameterTypes, syntax } = lambda;
  const returnType = parameterTypes && inferredReturnType(lambda, null);
  if (!parameterTypes || !returnType) return null;
  if (needsOwnDelegate(syntax)) return anonymousDelegate(lambda.scope, syntax, parameterTypes, returnType);
  return delegateTypeFor(
    parameterTypes.map((type) => ({ type, refKind: 'value' })),
    returnType,
  );
}

/** Whether a function's natural type would convert to this: Delegate, object and the like. */
export function isAboveDelegates(type: Type): boolean {
  return inheritsFrom(libraryType('System.MulticastDelegate'), type);
}

function signatureMistake(
  { syntax, parameterTypes, returnType }: UnboundLambda,
  invoke: MethodRef,
): SignatureMistake | null {
  const expected = invoke.symbol.parameters;
  const shown = (): string => displayType(invoke.owner);
  if (!syntax.parameters) return null;
  const { length } = syntax.parameters;
  if (length !== expected.length)
    return ['CS1593', () => `Delegate '${shown()}' does not take ${length} arguments`];
  const types = parameterTypesOf(invoke);
  const passesAlike = syntax.parameters.every(
    ({ refKind }, index) => refKindOf(refKind) === expected[index].refKind,
  );
  if (
    !passesAlike ||
    (parameterTypes &&
      !sameTypes(parameterTypes, types) &&
      ![...parameterTypes, ...types].some(containsError))
  ) {
    return [
      'CS1661',
      () =>
        `Cannot convert lambda expression to type '${shown()}' because the parameter types do not match the delegate parameter types`,
    ];
  }
  if (!returnType || sameType(returnType, returnTypeOf(invoke))) return null;
  return [
    'CS8934',
    () =>
      `Cannot convert lambda expression to type '${shown()}' because the return type does not match the delegate return type`,
  ];
}

function reportSignature(
  scope: Scope,
  { syntax, parameterTypes }: UnboundLambda,
  invoke: MethodRef,
  [code, message]: SignatureMistake,
): void {
  report(scope, syntax.arrow, code, message());
  if (code !== 'CS1661') return;
  for (const [index, expected] of parameterTypesOf(invoke).entries()) {
    const written = parameterTypes?.[index];
    if (!written || sameType(written, expected)) continue;
    report(
      scope,
      syntax.parameters?.[index] ?? syntax,
      'CS1678',
      `Parameter ${index + 1} is declared as type '${displayType(written)}' but should be '${displayType(expected)}'`,
    );
  }
}

export function lambdaFits(lambda: UnboundLambda, to: Type): boolean {
  const invoke = invokeMethodOf(to);
  if (!invoke) return isAboveDelegates(to) && naturalLambdaType(lambda) !== null;
  const returned = returnTypeOf(invoke);
  const { isAsync, body } = lambda.syntax;
  const result = isAsync && returned.kind !== 'void' ? taskResultOf(returned) : returned;
  if (!result || signatureMistake(lambda, invoke)) return false;
  const draft = draftFor(lambda, shapesOf(invoke));
  if (errorCount(draft.scope.findings) > 0) return false;
  const { returns } = draft.state;
  if (result.kind === 'void')
    return body.kind === 'block' ? returns.every(({ operand }) => !operand) : isStatementExpression(body);
  if (!draft.expression && draft.statements.every(completesNormally)) return false;
  return draft.expression || returns.every(({ operand }) => operand)
    ? resultsOf(draft).every((each) => isConvertible(draft.scope, each, result))
    : false;
}

export function convertLambda(scope: Scope, lambda: UnboundLambda, to: Type): BoundExpression {
  const { syntax } = lambda;
  const invoke = invokeMethodOf(to);
  const mistake = invoke && signatureMistake(lambda, invoke);
  if (!invoke || mistake) {
    const natural = !invoke && isAboveDelegates(to) ? naturalLambdaType(lambda) : null;
    if (natural) return convert(scope, convertLambda(scope, lambda, natural), to);
    if (invoke && mistake) reportSignature(scope, lambda, invoke, mistake);
    else if (isAboveDelegates(to))
      report(scope, syntax.arrow, 'CS8917', 'The delegate type could not be inferred.');
    else
      report(
        scope,
        syntax.arrow,
        'CS1660',
        `Cannot convert lambda expression to type '${displayType(to)}' because it is not a delegate type`,
      );
    abandonLambda(scope, lambda);
    return errorNode(syntax);
  }
  const draft = draftFor(lambda, shapesOf(invoke));
  const returnType = returnTypeOf(invoke);
  const isAsyncReturn =
    returnType.kind === 'void' || returnType.kind === 'error' || taskResultOf(returnType) !== null;
  if (syntax.isAsync && !isAsyncReturn) {
    report(
      scope,
      syntax.arrow,
      'CS4010',
      `Cannot convert async lambda expression to delegate type '${displayType(to)}'. An async lambda expression may return void, Task or Task<T>, none of which are convertible to '${displayType(to)}'.`,
    );
  }
  draft.state.symbol.returnType = syntax.isAsync && !isAsyncReturn ? ERROR : returnType;
  const bound = finishFunction(draft);
  const { kind } = bound.resultType;
  if (kind !== 'void' && kind !== 'error' && completesNormally(bound.body)) {
    report(
      scope,
      syntax.arrow,
      'CS1643',
      `Not all code paths return a value in lambda expression of type '${displayType(to)}'`,
    );
  }
  adoptFindings(scope, draft.scope.findings);
  return { kind: 'lambda', type: invoke.owner, span: syntax, function: bound };
}

/** Whether the body was wrong for every list of parameters tried, so that it explains why a call failed. */
export function hasFaultyBody({ drafts }: UnboundLambda): boolean {
  return (
    drafts.length > 0 &&
    drafts.every((draft) => errorCount(draft.scope.findings) > 0 || resultsOf(draft).some(isErroneous))
  );
}

/** Reports what is wrong inside a lambda that has no delegate type, by the parameter types that suit it best. */
export function abandonLambda(scope: Scope, lambda: UnboundLambda): void {
  if (lambda.drafts.length === 0)
    draftFor(lambda, lambda.syntax.parameters?.map(() => ({ type: ERROR, refKind: 'value' })) ?? []);
  const [best] = lambda.drafts
    .map((draft) => draft.scope.findings)
    .sort((a, b) => errorCount(a) - errorCount(b));
  adoptFindings(scope, best);
}
