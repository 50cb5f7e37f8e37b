import { splitOutsideBrackets } from '../objects/signature';
import { type RuntimeType, type TypeArguments, required } from '../objects';
import { aggregateOperators } from './aggregates';
import { conversionOperators } from './conversions';
import { elementOperators } from './elements';
import { groupingOperators } from './grouping';
import type { Flow, Operator, Operators } from './operator';
import { setOperators } from './set-operators';
import { streamingOperators } from './streaming';
import type { Routine } from '../kernel';
import { zipOperators } from './zipping';

/** An operator made ready to be declared, for either kind of sequence. */
export class QueryOperator {
  readonly isLazy: boolean;
  private readonly operator: Operator;
  /** For each parameter, its name if it may not be null. */
  private mandatory: readonly (string | undefined)[] | null = null;

  constructor(
    readonly signature: string,
    operator: Operators[string],
  ) {
    this.isLazy = signature.startsWith('IEnumerable<');
    this.operator = typeof operator === 'function' ? { body: operator } : operator;
  }

  check(args: readonly unknown[]): void {
    this.mandatory ??= splitOutsideBrackets(/[\w>]\((.*)\)$/.exec(this.signature)?.[1] ?? '', ',').map(
      (parameter) => /^~?(?:this )?(?:IEnumerable|Func)\b.* (\w+)$/.exec(parameter)?.[1],
    );
    this.mandatory.forEach((name, index) => name && required(args[index], name));
    this.operator.check?.(...(args as never[]));
  }

  elementType(args: readonly unknown[]): RuntimeType {
    const types = args.at(-1) as TypeArguments;
    return this.operator.element?.(types) ?? types.TResult ?? types.TSource;
  }

  run(flow: Flow, args: readonly unknown[]): Routine<unknown> {
    return this.operator.body(flow, ...(args as never[]));
  }
}

export function queryOperators(operators: Operators): QueryOperator[] {
  return Object.entries(operators).map(([signature, operator]) => new QueryOperator(signature, operator));
}

/** Those that Enumerable and AsyncEnumerable both have. */
export const SHARED_OPERATORS: readonly QueryOperator[] = queryOperators({
  ...streamingOperators,
  ...elementOperators,
  ...aggregateOperators,
  ...groupingOperators,
  ...setOperators,
  ...conversionOperators,
  ...zipOperators,
});
