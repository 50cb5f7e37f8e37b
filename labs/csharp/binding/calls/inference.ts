import { invokeMethodOf, parameterTypesOf, returnTypeOf } from '../../symbols/hierarchy';
import {
  componentsOf,
  containsType,
  ERROR,
  isReferenceType,
  nullableUnderlying,
  sameShape,
  sameType,
  substitute,
  type Type,
  type TypeParameter,
  withoutNullable,
} from '../../symbols/types';
import { naturalTypeOf } from '../conversions/convert';
import { isImplicitlyConvertible, spanElementOf } from '../conversions/convertible';
import { collectionElementType } from '../expressions/collections';
import { supertypesOf } from '../lookup';
import type { MethodGroup, Operand, UnboundLambda } from '../operands';
import type { Scope } from '../scope';
import type { CallArgument } from './arguments';
import { inferredResultType, inferredReturnType } from './lambdas';
import { methodGroupReturnType } from './method-groups';
import { taskResultOf } from '../task-likes';

type BoundKind = 'exact' | 'lower' | 'upper';

/** A lambda or method group, whose result can be found only once its parameter types are fixed. */
interface FunctionArgument {
  readonly operand: UnboundLambda | MethodGroup;
  readonly delegate: Type;
  readonly inputs: readonly Type[];
  readonly output: Type;
}

/** The type arguments that a call leaves out, by the two phases of the C# specification; null if it fails. */
export function inferTypeArguments(
  scope: Scope,
  unknowns: readonly TypeParameter[],
  args: readonly CallArgument[],
  targets: readonly Type[],
): Type[] | null {
  const inference = new Inference(scope, unknowns);
  for (const [index, { operand, refKind }] of args.entries()) {
    inference.fromOperand(
      operand,
      targets[index],
      refKind === 'ref' || refKind === 'out' ? 'exact' : 'lower',
    );
  }
  return inference.solve();
}

class Inference {
  private readonly bounds: Record<BoundKind, Type[]>[];
  private readonly fixed: (Type | null)[];
  private functions: FunctionArgument[] = [];

  constructor(
    private readonly scope: Scope,
    private readonly unknowns: readonly TypeParameter[],
  ) {
    this.bounds = unknowns.map(() => ({ exact: [], lower: [], upper: [] }));
    this.fixed = unknowns.map(() => null);
  }

  fromOperand(operand: Operand, target: Type, kind: BoundKind): void {
    const shape = withoutNullable(target);
    if (operand.kind === 'unboundLambda' || operand.kind === 'methodGroup')
      this.fromFunction(operand, target);
    else if (
      operand.kind === 'tupleLiteral' &&
      shape.kind === 'tuple' &&
      shape.elements.length === operand.elements.length
    ) {
      for (const [index, element] of operand.elements.entries())
        this.fromOperand(element, shape.elements[index], kind);
    } else if (operand.kind === 'collectionLiteral') {
      const element = collectionElementType(shape);
      if (!element) return;
      for (const item of operand.items) {
        if (item.isSpread) this.infer(item.elementType, element, 'lower');
        else this.fromOperand(item.operand, element, 'lower');
      }
    } else if (operand.type && operand.type.kind !== 'void') this.infer(operand.type, target, kind);
  }

  solve(): Type[] | null {
    for (;;) {
      const ready = this.functions.filter(({ inputs }) => this.unfixedIn(inputs).length === 0);
      this.functions = this.functions.filter((each) => !ready.includes(each));
      for (const each of ready) this.fromResult(each);
      const unfixed = this.unfixedIn(this.unknowns);
      if (unfixed.length === 0) return this.fixed.filter((type) => type !== null);
      const bounded = unfixed.filter((index) =>
        Object.values(this.bounds[index]).some((types) => types.length > 0),
      );
      const awaited = this.functions.flatMap(({ output }) => this.unfixedIn([output]));
      const needed = this.functions.flatMap(({ inputs }) => this.unfixedIn(inputs));
      const independent = bounded.filter((index) => !awaited.includes(index));
      const next = independent.length > 0 ? independent : bounded.filter((index) => needed.includes(index));
      if (next.length === 0 || !next.every((index) => this.fix(index))) return null;
    }
  }

  private fromFunction(operand: UnboundLambda | MethodGroup, delegate: Type): void {
    const invoke = invokeMethodOf(delegate);
    if (!invoke) {
      const natural = delegate.kind === 'typeParameter' ? naturalTypeOf(this.scope, operand) : null;
      if (natural) this.infer(natural, delegate, 'lower');
      return;
    }
    const parameters = parameterTypesOf(invoke);
    const written = operand.kind === 'unboundLambda' ? operand.parameterTypes : null;
    if (
      operand.kind === 'unboundLambda' &&
      (operand.syntax.parameters ?? parameters).length !== parameters.length
    )
      return;
    for (const [index, type] of written?.entries() ?? []) this.infer(type, parameters[index], 'exact');
    this.functions.push({
      operand,
      delegate,
      inputs: written ? [] : parameters,
      output: returnTypeOf(invoke),
    });
  }

  private fromResult({ operand, delegate, output }: FunctionArgument): void {
    const invoke = invokeMethodOf(
      substitute(
        delegate,
        this.unknowns,
        this.fixed.map((type, index) => type ?? this.unknowns[index]),
      ),
    );
    if (!invoke || this.unfixedIn([output]).length === 0) return;
    let result: Type | null;
    let target = output;
    if (operand.kind === 'methodGroup') result = methodGroupReturnType(this.scope, operand, invoke);
    else {
      const taskResult = operand.syntax.isAsync && !operand.returnType ? taskResultOf(output) : null;
      result = taskResult ? inferredResultType(operand, invoke) : inferredReturnType(operand, invoke);
      target = taskResult ?? output;
    }
    if (result && result.kind !== 'void') this.infer(result, target, 'lower');
  }

  private unfixedIn(types: readonly Type[]): number[] {
    return this.unknowns.flatMap((unknown, index) =>
      !this.fixed[index] && types.some((type) => containsType(type, (part) => part === unknown))
        ? [index]
        : [],
    );
  }

  /** Learns about the unknowns in `target` from `source` being equal to it, below it or above it. */
  private infer(source: Type, target: Type, kind: BoundKind): void {
    if (source.kind === 'error') {
      for (const index of this.unfixedIn([target])) this.bounds[index].exact.push(ERROR);
      return;
    }
    if (target.kind === 'typeParameter') {
      const index = this.unknowns.indexOf(target);
      if (index >= 0 && !this.fixed[index]) this.bounds[index][kind].push(source);
      return;
    }
    const spanElement = kind === 'lower' ? spanElementOf(target) : null;
    const sourceElement = source.kind === 'array' ? source.element : spanElementOf(source);
    if (spanElement && sourceElement)
      return this.infer(sourceElement, spanElement, isReferenceType(sourceElement) ? kind : 'exact');
    const from = kind === 'lower' ? asShapeOf(source, target) : source;
    const to = kind === 'upper' ? asShapeOf(target, source) : target;
    if (!from || !to || !sameShape(from, to)) return;
    const isArrayView = (kind === 'lower' ? source : target).kind === 'array';
    for (const [index, part] of componentsOf(from).entries()) {
      this.infer(part, componentsOf(to)[index], componentKind(from, index, kind, isArrayView));
    }
  }

  private fix(index: number): boolean {
    const { exact, lower, upper } = this.bounds[index];
    const all = [...exact, ...lower, ...upper];
    const candidates = all.filter(
      (type) =>
        exact.every((each) => sameType(each, type)) &&
        lower.every((each) => isImplicitlyConvertible(each, type)) &&
        upper.every((each) => isImplicitlyConvertible(type, each)),
    );
    const widest = candidates.find((type) =>
      candidates.every((other) => isImplicitlyConvertible(other, type)),
    );
    this.fixed[index] = all.includes(ERROR) ? ERROR : (widest ?? null);
    return this.fixed[index] !== null;
  }
}

/** The type itself, or its one supertype, that is built like `shape`. */
function asShapeOf(type: Type, shape: Type): Type | null {
  if (sameShape(type, shape)) return type;
  if (componentsOf(shape).length === 0) return null;
  const [first, ...others] = supertypesOf(type).filter((each) => sameShape(each, shape));
  return first && others.every((other) => sameType(other, first)) ? first : null;
}

function componentKind(type: Type, index: number, kind: BoundKind, isArrayView: boolean): BoundKind {
  if (kind === 'exact' || type.kind === 'tuple' || nullableUnderlying(type)) return kind;
  if (!isReferenceType(componentsOf(type)[index])) return 'exact';
  const variance =
    type.kind === 'named' && !isArrayView ? type.definition.typeParameters[index].variance : 'out';
  if (variance === 'in') return kind === 'lower' ? 'upper' : 'lower';
  return variance === 'out' ? kind : 'exact';
}
