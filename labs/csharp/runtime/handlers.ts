import { type Frame, type Routine, machine } from '../../dotnet/kernel';
import { type ExceptionObject, type RuntimeType, caught, nullReference } from '../../dotnet/objects';

/**
 * .NET handles an exception in two passes: it first finds the catch clause, running filters, and only then
 * unwinds through `finally` blocks. JavaScript has just the second pass, so each frame lists its open
 * `try` statements, and the first pass is run when unwinding is about to do something that shows.
 */

export interface CatchClause {
  readonly type: RuntimeType;
  readonly filter?: (exception: ExceptionObject) => Routine<boolean>;
}

const NO_CLAUSE = -1;

/** One execution of a `try` with catch clauses. */
export class Handler {
  private readonly frame = machine.frame;
  readonly outer = this.frame.handlers as Handler | null;
  private asked: ExceptionObject | null = null;
  private answer = NO_CLAUSE;

  constructor(private readonly clauses: readonly CatchClause[]) {
    this.frame.handlers = this;
  }

  close(): void {
    this.frame.handlers = this.outer;
  }

  /** The index of the clause that takes the exception. Each filter runs once, whichever pass asks first. */
  *clauseFor(exception: ExceptionObject): Routine<number> {
    if (this.asked === exception) return this.answer;
    this.asked = exception;
    for (const [index, { type, filter }] of this.clauses.entries()) {
      if (exception.type.isSubtypeOf(type) && (!filter || (yield* passes(filter(exception))))) {
        return (this.answer = index);
      }
    }
    return (this.answer = NO_CLAUSE);
  }

  /** For the JavaScript `catch`: gives the index of the clause to run, or throws on. */
  *receive(thrown: unknown): Routine<number> {
    const exception = caught(thrown);
    const index = (yield this.clauseFor(exception)) as number;
    if (index === NO_CLAUSE) throw exception;
    exception.passThrough(this.frame);
    return index;
  }
}

/** A filter that throws has said no. */
function* passes(filter: Routine<boolean>): Routine<boolean> {
  try {
    return (yield filter) as boolean;
  } catch (thrown) {
    caught(thrown);
    return false;
  }
}

/**
 * The first pass, run before a `finally` block. It stops at an async method, which catches everything,
 * and at library code, which may.
 */
export function* findHandler(thrown: unknown): Routine<never> {
  const exception = caught(thrown);
  for (let frame: Frame | null = machine.frame; frame; frame = frame.call ? null : frame.parent) {
    if (!frame.method || frame.method.role === 'library') break;
    for (let handler = frame.handlers as Handler | null; handler; handler = handler.outer) {
      if ((yield handler.clauseFor(exception)) !== NO_CLAUSE) throw exception;
    }
  }
  throw exception;
}

/** `throw e`, which starts a new stack trace. */
export function raise(exception: ExceptionObject | null): never {
  if (exception === null) throw nullReference();
  exception.trace = [];
  throw exception;
}
