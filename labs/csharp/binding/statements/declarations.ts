import type { LocalSymbol } from '../../symbols/symbols';
import { ERROR } from '../../symbols/types';
import type {
  LocalDeclaration,
  LocalFunction,
  Statement,
  VariableDeclaration,
  VariableDeclarator,
} from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import type { BoundStatement } from '../bound-statements';
import { abandon, toValue } from '../conversions/convert';
import { constantValueOf } from '../declarations/fields';
import { keywordType } from '../declarations/library';
import { declareSignature, locate, makeMethod, memberTraits } from '../declarations/signatures';
import { bindType, isVar } from '../declarations/type-names';
import { bindInitialValue } from '../expressions/arrays';
import { bindOperand } from '../expressions/expressions';
import { draftFunction, finishFunction } from '../functions';
import {
  declareLocal,
  declareName,
  findLocal,
  type LocalScope,
  NOT_YET_INFERRED,
  setConstantValue,
} from '../locals';
import { assign, block, evaluate, read } from '../nodes';
import { displayOperand } from '../operands';
import { report, type Scope } from '../scope';
import { findLabel } from './jumps';
import { bindRefAssignment } from '../expressions/references';
import { declareAttributes } from '../declarations/attributes';
import { holdingBuiltText, isBuiltText } from './locks';

const ROLES: Readonly<Record<LocalDeclaration['modifier'], LocalSymbol['role']>> = {
  none: 'variable',
  const: 'constant',
  using: 'using',
  awaitUsing: 'using',
};

/** A block's variables, functions and labels are in scope throughout it, even before their declarations. */
export function declareAhead(scope: LocalScope, statements: readonly Statement[]): void {
  for (let syntax of statements) {
    for (; syntax.kind === 'labeled'; syntax = syntax.statement) {
      const name = syntax.label.text;
      if (findLabel(scope, name)) report(scope, syntax.label, 'CS0140', `The label '${name}' is a duplicate`);
      scope.locals.labels.set(name, { kind: 'label', name });
    }
    if (syntax.kind === 'localDeclaration')
      declareVariables(scope, syntax.declaration, ROLES[syntax.modifier]);
    if (syntax.kind === 'localFunction') declareLocalFunction(scope, syntax);
  }
}

export function declareVariables(
  scope: Scope,
  { type: written, declarators }: VariableDeclaration,
  role: LocalSymbol['role'],
): void {
  const typeSyntax = written.kind === 'refType' ? written.type : written;
  const isInferred = isVar(scope, typeSyntax);
  let type = isInferred ? NOT_YET_INFERRED : bindType(scope, typeSyntax);
  if (isInferred && role === 'constant')
    report(scope, declarators[0], 'CS0822', 'Implicitly-typed variables cannot be constant');
  else if (isInferred && declarators.length > 1)
    report(scope, typeSyntax, 'CS0819', 'Implicitly-typed variables cannot have multiple declarators');
  else if (type.kind === 'void')
    type = report(scope, typeSyntax, 'CS1547', "Keyword 'void' cannot be used in this context").type;
  else if (type.kind === 'named' && type.definition.isStatic)
    report(scope, typeSyntax, 'CS0723', `Cannot declare a variable of static type '${type.definition.name}'`);
  for (const { name } of declarators)
    declareLocal(scope, name, type, role).isRef = written.kind === 'refType';
}

/** The local that was declared ahead for this declarator; a stand-in if its name was a duplicate. */
export function localOf(scope: Scope, { name }: VariableDeclarator): LocalSymbol {
  const entry = findLocal(scope, name.text)?.entry;
  return entry?.kind === 'local' && entry.span === name
    ? entry
    : { kind: 'local', name: name.text, type: ERROR, role: 'variable', span: name, isCaptured: false };
}

export function bindVariables(scope: Scope, syntax: VariableDeclaration): BoundStatement {
  const statements = syntax.declarators.flatMap((declarator) =>
    initializeLocal(scope, localOf(scope, declarator), declarator),
  );
  return statements.length === 1 ? statements[0] : block(statements, syntax);
}

export function initializeLocal(
  scope: Scope,
  local: LocalSymbol,
  syntax: VariableDeclarator,
): BoundStatement[] {
  const { initializer, name } = syntax;
  if (local.isRef) {
    if (initializer && initializer.kind !== 'arrayInitializer')
      return [evaluate(bindRefAssignment(scope, local, initializer, local.type === NOT_YET_INFERRED))];
    report(scope, name, 'CS8174', 'A declaration of a by-reference variable must have an initializer');
  }
  if (local.type === NOT_YET_INFERRED) {
    const value = inferredValue(scope, syntax);
    local.type = value.type;
    return [initialization(local, value, syntax)];
  }
  if (local.role === 'constant') {
    const operand = initializer
      ? bindOperand(scope, initializer)
      : report(scope, name, 'CS0145', 'A const field requires a value to be provided');
    const value = constantValueOf(scope, operand, local.type, local.name);
    if (value !== undefined) setConstantValue(local, value);
    return [];
  }
  if (!initializer && local.role === 'using')
    report(
      scope,
      name,
      'CS0210',
      'You must provide an initializer in a fixed or using statement declaration',
    );
  return initializer ? [initialization(local, bindInitialValue(scope, initializer, local.type), syntax)] : [];
}

function initialization(
  local: LocalSymbol,
  value: BoundExpression,
  syntax: VariableDeclarator,
): BoundStatement {
  if (value.kind === 'text' && isBuiltText(value)) holdingBuiltText.add(local);
  return evaluate(assign(read(local, syntax.name), value, syntax));
}

function inferredValue(scope: Scope, syntax: VariableDeclarator): BoundExpression {
  const { initializer } = syntax;
  if (!initializer) return report(scope, syntax, 'CS0818', 'Implicitly-typed variables must be initialized');
  if (initializer.kind === 'arrayInitializer')
    return report(
      scope,
      syntax,
      'CS0820',
      'Cannot initialize an implicitly-typed variable with an array initializer',
    );
  if ('onStack' in initializer)
    return report(
      scope,
      initializer,
      'CS0214',
      'Pointers and fixed size buffers may only be used in an unsafe context',
    );
  const operand = bindOperand(scope, initializer);
  if (operand.kind !== 'nullLiteral' && operand.type?.kind !== 'void') return toValue(scope, operand);
  report(scope, syntax, 'CS0815', `Cannot assign ${displayOperand(operand)} to an implicitly-typed variable`);
  return abandon(scope, [operand], syntax);
}

function declareLocalFunction(scope: Scope, syntax: LocalFunction): void {
  const traits = memberTraits(scope.type ?? keywordType('object').definition, syntax.name.text, {
    isStatic: syntax.modifiers.includes('static') || scope.thisAccess !== 'instance',
    attributes: declareAttributes(scope, syntax.attributes),
    location: locate(scope, syntax.name),
  });
  const symbol = makeMethod(traits, { methodKind: 'localFunction' });
  declareSignature(scope, symbol, syntax);
  // A mistake in a constraint is reported here, not at whichever call first needs it.
  for (const parameter of symbol.typeParameters) void parameter.constraints;
  declareName(scope, syntax.name, symbol);
}

export function bindLocalFunction(scope: LocalScope, syntax: LocalFunction): void {
  const symbol = findLocal(scope, syntax.name.text)?.entry;
  if (symbol?.kind !== 'method' || symbol.location?.span !== syntax.name) return;
  if (!syntax.body) {
    report(
      scope,
      syntax.name,
      'CS8112',
      `Local function '${symbol.name}' must declare a body because it is not marked 'static extern'.`,
    );
    return;
  }
  const inner = { ...scope, typeParameters: [...scope.typeParameters, ...symbol.typeParameters] };
  scope.locals.functions.push(
    finishFunction(draftFunction(inner, symbol, syntax.body, syntax, syntax.modifiers.includes('static'))),
  );
}
