import { displayType } from '../../symbols/display';
import { containsError, type Type } from '../../symbols/types';
import type { CatchClause, ThrowStatement, TryStatement } from '../../syntax/tree';
import type { BoundCatch, BoundStatement } from '../bound-statements';
import { inheritsFrom } from '../conversions/classify';
import { libraryType } from '../declarations/library';
import { bindType } from '../declarations/type-names';
import { bindThrown } from '../expressions/branches';
import { bindCondition } from '../expressions/expressions';
import { declareLocal, nestedScope } from '../locals';
import { report, type Scope, within } from '../scope';
import { bindEmbedded } from './statements';

export function bindThrow(scope: Scope, span: ThrowStatement): BoundStatement {
  if (!span.value && scope.region.handler !== 'catch')
    report(
      scope,
      span,
      'CS0156',
      'A throw statement with no arguments is not allowed outside of a catch clause',
    );
  return { kind: 'throw', span, exception: span.value && bindThrown(scope, span.value) };
}

export function bindTry(scope: Scope, span: TryStatement): BoundStatement {
  const body = bindEmbedded(
    span.catches.length > 0 ? within(scope, { inTryWithCatch: true }) : scope,
    span.body,
  );
  const caught: Type[] = [];
  const catches = span.catches.map((clause) => bindCatch(scope, clause, caught));
  const cleanup =
    span.finally && bindEmbedded(within(scope, { handler: 'finally', inFinally: scope }), span.finally);
  return { kind: 'try', span, body, catches, finally: cleanup };
}

/** `caught` collects the types that earlier clauses catch unconditionally. */
function bindCatch(outer: Scope, span: CatchClause, caught: Type[]): BoundCatch {
  const scope = nestedScope(within(outer, { handler: 'catch' }));
  const exception = libraryType('System.Exception');
  const exceptionType = span.type ? bindType(scope, span.type) : exception;
  if (span.type && !containsError(exceptionType)) {
    const earlier = caught.find((type) => inheritsFrom(exceptionType, type));
    if (!inheritsFrom(exceptionType, exception))
      report(scope, span.type, 'CS0155', 'The type caught or thrown must be derived from System.Exception');
    else if (earlier)
      report(
        scope,
        span.type,
        'CS0160',
        `A previous catch clause already catches all exceptions of this or of a super type ('${displayType(earlier)}')`,
      );
    if (!span.filter) caught.push(exceptionType);
  }
  const variable = span.name && declareLocal(scope, span.name, exceptionType);
  const filter = span.filter && bindCondition(within(scope, { inFilter: true }), span.filter);
  return {
    span,
    exceptionType,
    locals: scope.locals.variables,
    variable,
    filter,
    body: bindEmbedded(scope, span.body),
  };
}
