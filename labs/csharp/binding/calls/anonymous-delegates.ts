import { named, type NamedType, type Type } from '../../symbols/types';
import type { DelegateDeclaration, Identifier, Lambda, TypeSyntax } from '../../syntax/tree';
import { DeclaredType } from '../declarations/declared-type';
import { importLevels } from '../declarations/imports';
import { outermostScope, type Scope } from '../scope';
import { declareDefaultValue } from './default-values';

const declared = new WeakMap<Lambda, DeclaredType>();

/** Whether no Func or Action can describe the lambda's parameters. */
export function needsOwnDelegate({ parameters }: Lambda): boolean {
  return (
    parameters?.some(
      ({ refKind, defaultValue, isParams }) => refKind !== 'none' || defaultValue || isParams,
    ) ?? false
  );
}

/** The delegate type that the compiler makes up for such a lambda. It is generic in every type of its signature. */
export function anonymousDelegate(
  scope: Scope,
  lambda: Lambda,
  parameterTypes: readonly Type[],
  returnType: Type,
): NamedType {
  const args = returnType.kind === 'void' ? parameterTypes : [...parameterTypes, returnType];
  const known = declared.get(lambda);
  if (known?.arity === args.length) return named(known, args);
  const { start, end } = lambda;
  const identifier = (text: string): Identifier => ({ text, start, end });
  const typeAt = (index: number): TypeSyntax =>
    index < args.length
      ? { ...identifier(`T${index + 1}`), kind: 'name', typeArguments: [], alias: null }
      : { kind: 'predefinedType', keyword: 'void', start, end };
  const written = lambda.parameters ?? [];
  const syntax: DelegateDeclaration = {
    kind: 'delegate',
    start,
    end,
    attributes: [],
    modifiers: [],
    name: identifier('<>f__AnonymousDelegate'),
    returnType: typeAt(written.length),
    typeParameters: args.map((_, index) => ({
      start,
      end,
      name: identifier(`T${index + 1}`),
      variance: 'none',
    })),
    parameters: written.map((parameter, index) => ({
      ...parameter,
      type: typeAt(index),
      defaultValue: null,
    })),
    constraints: [],
  };
  const type = new DeclaredType(
    syntax,
    outermostScope({ ...scope, imports: importLevels(scope).at(-1) ?? scope.imports }),
    null,
  );
  const [invoke] = type.membersNamed('Invoke');
  for (const [index, { defaultValue }] of written.entries()) {
    if (!defaultValue || invoke.kind !== 'method') continue;
    const parameter = Object.assign(invoke.parameters[index], { isOptional: true });
    declareDefaultValue(scope, parameter, defaultValue, parameterTypes[index]);
  }
  declared.set(lambda, type);
  return named(type, args);
}
