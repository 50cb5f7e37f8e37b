import { displayType } from '../../symbols/display';
import {
  containsError,
  isReferenceType,
  isValueType,
  type NamedType,
  nullableUnderlying,
  seenFrom,
  type Type,
  type TypeParameter,
} from '../../symbols/types';
import type { Span } from '../../syntax/tree';
import { inheritsFrom } from '../conversions/classify';
import { report, type Scope, refuse } from '../scope';
import { lacksRealInterface, missingInterface } from '../expressions/missing-members';

export interface Violation {
  /** Null if the constraint is met in real .NET. The message then names what is not supported. */
  readonly code: string | null;
  readonly message: string;
}

/** The first constraint that the arguments break. `resolve` puts the arguments into a constraint's type. */
export function findViolation(
  parameters: readonly TypeParameter[],
  args: readonly Type[],
  resolve: (bound: Type) => Type,
  generic: () => string,
): Violation | null {
  for (const [index, { name, constraints }] of parameters.entries()) {
    const arg = args[index];
    if (containsError(arg)) continue;
    const mustBe = (code: string, what: string): Violation => ({
      code,
      message: `The type '${displayType(arg)}' must be ${what} in order to use it as parameter '${name}' in the generic type or method '${generic()}'`,
    });
    if (constraints.referenceType && !isReferenceType(arg)) return mustBe('CS0452', 'a reference type');
    if (constraints.valueType && (!isValueType(arg) || nullableUnderlying(arg)))
      return mustBe('CS0453', 'a non-nullable value type');
    const unmet = constraints.types.map(resolve).find((bound) => !inheritsFrom(arg, bound));
    if (unmet && lacksRealInterface(arg, unmet)) return { code: null, message: missingInterface(arg, unmet) };
    if (unmet) {
      const code = isReferenceType(arg) ? 'CS0311' : arg.kind === 'typeParameter' ? 'CS0314' : 'CS0315';
      return mustBe(code, `convertible to '${displayType(unmet)}'`);
    }
    if (constraints.constructible && !isConstructible(arg))
      return mustBe('CS0310', 'a non-abstract type with a public parameterless constructor');
  }
  return null;
}

function isConstructible(type: Type): boolean {
  if (isValueType(type)) return true;
  if (type.kind === 'typeParameter') return type.constraints.constructible;
  if (type.kind !== 'named' || type.definition.isAbstract) return false;
  return type.definition
    .membersNamed('.ctor')
    .some(
      (each) => each.kind === 'method' && each.parameters.length === 0 && each.accessibility === 'public',
    );
}

export function checkConstraints(scope: Scope, span: Span, type: NamedType): void {
  const { typeParameters, selfType } = type.definition;
  const violation = findViolation(
    typeParameters,
    type.args,
    (bound) => seenFrom(type, bound),
    () => displayType(selfType),
  );
  if (violation) reportViolation(scope, span, violation);
}

export function reportViolation(scope: Scope, span: Span, { code, message }: Violation): void {
  if (code === null) refuse(scope, span, message);
  else report(scope, span, code, message);
}
