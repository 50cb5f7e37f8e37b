import type {
  Accessibility,
  Location,
  MemberSymbol,
  MethodSymbol,
  ParameterSymbol,
  RefKind,
  TypeSymbol,
} from '../../symbols/symbols';
import { type Constraints, ERROR, type Type, type TypeParameter, VOID } from '../../symbols/types';
import type * as Syntax from '../../syntax/tree';
import { declareDefaultValue } from '../calls/default-values';
import { lazy } from '../lazy';
import { type Mutable, report, type Scope } from '../scope';
import { bindType } from './type-names';
import { declareAttributes, NO_ATTRIBUTES } from './attributes';

export interface PlacedClause {
  readonly clause: Syntax.ConstraintClause;
  readonly scope: Scope;
}

export type MemberTraits = Pick<
  MemberSymbol,
  'name' | 'owner' | 'accessibility' | 'isStatic' | 'isHidden' | 'attributes' | 'location' | 'library'
>;

export function locate(scope: Scope, span: Syntax.Span): Location | null {
  return scope.tree && { tree: scope.tree, span };
}

/** A program is one assembly, so `protected internal` is internal in its own types, and protected in the library's. */
export function accessibilityOf(
  modifiers: readonly Syntax.Modifier[],
  owner: TypeSymbol | null,
): Accessibility {
  if (modifiers.includes('public')) return 'public';
  if (modifiers.includes('internal') && !owner?.library) return 'internal';
  if (modifiers.includes('protected')) return 'protected';
  if (modifiers.includes('private')) return 'private';
  if (!owner) return 'internal';
  return owner.library || owner.typeKind === 'interface' ? 'public' : 'private';
}

export function declareTypeParameters(
  syntax: readonly Syntax.TypeParameter[],
  clauses: () => readonly PlacedClause[],
  declaredBy: TypeParameter['declaredBy'],
  firstOrdinal = 0,
  inherited: (index: number) => Constraints | null = () => null,
): TypeParameter[] {
  return syntax.map(({ name, variance }, index) => {
    const constraints = lazy(() =>
      bindConstraints(
        parameter,
        clauses().find(({ clause }) => clause.name.text === name.text),
      ),
    );
    const parameter: TypeParameter = {
      kind: 'typeParameter',
      name: name.text,
      declaredBy,
      ordinal: firstOrdinal + index,
      variance: variance === 'none' ? null : variance,
      get constraints(): Constraints {
        return inherited(index) ?? constraints();
      },
    };
    return parameter;
  });
}

const beingConstrained = new Set<TypeParameter>();

function bindConstraints(parameter: TypeParameter, placed: PlacedClause | undefined): Constraints {
  if (!placed) return { referenceType: false, valueType: false, constructible: false, types: [] };
  const { clause, scope } = placed;
  const keywords = clause.constraints.flatMap((each) =>
    each.kind === 'keywordConstraint' ? [each.keyword] : [],
  );
  const valueType = keywords.includes('struct') || keywords.includes('unmanaged');
  const flags = {
    referenceType: keywords.includes('class'),
    valueType,
    constructible: valueType || keywords.includes('new'),
  };
  // `where T : IComparable<T?>` asks whether T is a struct while its types are being bound.
  if (beingConstrained.has(parameter)) return { ...flags, types: [] };
  beingConstrained.add(parameter);
  const types = clause.constraints.flatMap((each) =>
    each.kind === 'keywordConstraint' ? [] : [bindType(scope, each)],
  );
  const acyclic = types.filter((bound) => {
    if (bound.kind !== 'typeParameter') return true;
    if (!beingConstrained.has(bound) && !bound.constraints.types.includes(parameter)) return true;
    report(
      scope,
      clause,
      'CS0454',
      `Circular constraint dependency involving '${parameter.name}' and '${bound.name}'`,
    );
    return false;
  });
  beingConstrained.delete(parameter);
  return { ...flags, types: acyclic };
}

export function refKindOf(syntax: Syntax.RefKind): RefKind {
  return syntax === 'none' ? 'value' : syntax;
}

export function makeParameter(
  name: string,
  type: Type,
  traits: Partial<ParameterSymbol> = {},
): ParameterSymbol {
  return {
    kind: 'parameter',
    name,
    type,
    refKind: 'value',
    isParams: false,
    isOptional: false,
    attributes: NO_ATTRIBUTES,
    span: null,
    isCaptured: false,
    ...traits,
  };
}

export function declareParameters(scope: Scope, syntax: readonly Syntax.Parameter[]): ParameterSymbol[] {
  return syntax.map((each, index) => {
    const parameter = makeParameter(each.name.text, each.type ? bindType(scope, each.type) : ERROR, {
      refKind: refKindOf(each.refKind),
      isParams: each.isParams,
      isOptional: each.defaultValue !== null,
      attributes: declareAttributes(scope, each.attributes),
      span: each.name,
    });
    if (parameter.type.kind === 'void') report(scope, each, 'CS1536', "Invalid parameter type 'void'");
    if (each.defaultValue) declareDefaultValue(scope, parameter, each.defaultValue);
    else if (!each.isParams && syntax[index - 1]?.defaultValue)
      report(scope, each, 'CS1737', 'Optional parameters must appear after all required parameters');
    if (each.isParams && index < syntax.length - 1)
      report(scope, each, 'CS0231', 'A params parameter must be the last parameter in a parameter list');
    return parameter;
  });
}

export function memberTraits(
  owner: TypeSymbol,
  name: string,
  traits: Partial<MemberTraits> = {},
): MemberTraits {
  return {
    name,
    owner,
    accessibility: 'public',
    isStatic: false,
    isHidden: false,
    attributes: NO_ATTRIBUTES,
    location: owner.location,
    library: null,
    ...traits,
  };
}

export function makeMethod(traits: MemberTraits, shape: Partial<MethodSymbol> = {}): Mutable<MethodSymbol> {
  // Every property is written out: V8 makes a slow dictionary of an object that gains so many one by one.
  const method: MethodSymbol = {
    name: traits.name,
    owner: traits.owner,
    accessibility: traits.accessibility,
    isStatic: traits.isStatic,
    isHidden: traits.isHidden,
    attributes: traits.attributes,
    location: traits.location,
    library: traits.library,
    kind: 'method',
    methodKind: 'ordinary',
    typeParameters: [],
    parameters: [],
    returnType: VOID,
    returnsRef: false,
    isAsync: false,
    isExtension: false,
    isAbstract: false,
    isVirtual: false,
    isOverride: false,
    isSealed: false,
    explicitInterface: null,
    associated: null,
    implementation: null,
    intrinsic: null,
  };
  return Object.assign(method, shape);
}

/** Fills in the signature of a method or local function, and gives the scope that has its type parameters. */
export function declareSignature(
  outer: Scope,
  method: Mutable<MethodSymbol>,
  syntax: Syntax.Signature,
  inheritedConstraints?: (index: number) => Constraints | null,
): Scope {
  const clauses = (): PlacedClause[] => syntax.constraints.map((clause) => ({ clause, scope }));
  method.typeParameters = declareTypeParameters(
    syntax.typeParameters,
    clauses,
    'method',
    0,
    inheritedConstraints,
  );
  const scope: Scope = { ...outer, typeParameters: [...outer.typeParameters, ...method.typeParameters] };
  method.isAsync = syntax.modifiers.includes('async');
  method.isExtension = syntax.parameters[0]?.isThis ?? false;
  method.parameters = declareParameters(scope, syntax.parameters);
  const { returnType } = syntax;
  method.returnsRef = returnType.kind === 'refType';
  method.returnType = bindType(scope, returnType.kind === 'refType' ? returnType.type : returnType);
  return scope;
}
