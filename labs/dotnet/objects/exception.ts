import type { SourcePosition } from '../../core/source';
import type { Frame } from '../kernel/frame';
import { DotnetObject } from './dotnet-object';
import { LibraryDefinition, libraryType } from './library-types';
import type { RuntimeType } from './runtime-type';

export interface StackEntry {
  readonly method: string;
  readonly at: SourcePosition | null;
}

/** What `new T().Message` gives, by the name of the library type. */
export const defaultMessages = new Map<string, string>();

/** Every .NET exception. It is thrown as it is: a JavaScript Error would capture a stack that nobody reads. */
export class ExceptionObject extends DotnetObject {
  /** The frames that it has passed through, from where it was thrown. */
  trace: StackEntry[] = [];
  paramName: string | null = null;
  /** ArgumentOutOfRangeException.ActualValue, boxed, and as its message shows it. */
  actualValue: { readonly value: unknown; readonly text: string } | null = null;
  objectName: string | null = null;
  /** OperationCanceledException.CancellationToken; null stands for the default token. */
  token: unknown = null;
  /** AggregateException.InnerExceptions. */
  innerExceptions: readonly ExceptionObject[] = [];
  /** Rarely used properties, such as Data, Source and TaskCanceledException.Task, by name. */
  properties: Record<string, unknown> = {};

  constructor(
    type: RuntimeType,
    public givenMessage: string | null = null,
    public inner: ExceptionObject | null = null,
  ) {
    super(type);
  }

  /** Exception.Message, short of any override in the program. */
  get message(): string {
    let text = this.givenMessage ?? this.defaultMessage;
    if (this.paramName) text += ` (Parameter '${this.paramName}')`;
    if (this.actualValue) text += `\nActual value was ${this.actualValue.text}.`;
    if (this.objectName) text += `\nObject name: '${this.objectName}'.`;
    return text + this.innerExceptions.map((inner) => ` (${inner.message})`).join('');
  }

  private get defaultMessage(): string {
    const declared = this.type.lineage.find((type) => type.definition instanceof LibraryDefinition);
    return (
      defaultMessages.get(declared?.name ?? '') ?? `Exception of type '${this.type.fullName}' was thrown.`
    );
  }

  /** Adds a frame that it leaves, or is caught in, to its stack trace. */
  passThrough({ method, site }: Frame): void {
    if (method && site) this.trace.push({ method: method.label, at: site.position });
  }

  /** Whether it is of the named library type, or one derived from it. */
  is(typeName: string): boolean {
    return this.type.isSubtypeOf(libraryType(typeName));
  }
}

/** `throw exception('InvalidOperationException', 'Queue empty.')`. With no message it has .NET's default. */
export function exception(
  typeName: string,
  message: string | null = null,
  inner: ExceptionObject | null = null,
): ExceptionObject {
  return new ExceptionObject(libraryType(typeName), message, inner);
}

export function nullReference(): ExceptionObject {
  return exception('NullReferenceException');
}

export function argumentException(
  paramName: string | null,
  message: string | null,
  typeName = 'ArgumentException',
): ExceptionObject {
  return Object.assign(exception(typeName, message), { paramName });
}

export function argumentNull(paramName: string | null): ExceptionObject {
  return argumentException(paramName, null, 'ArgumentNullException');
}

/** Returns the argument, or throws ArgumentNullException. */
export function required<T>(value: T | null, paramName: string): T {
  if (value === null) throw argumentNull(paramName);
  return value;
}

export function argumentOutOfRange(
  paramName: string | null,
  message: string | null = null,
  actualValue: ExceptionObject['actualValue'] = null,
): ExceptionObject {
  return Object.assign(argumentException(paramName, message, 'ArgumentOutOfRangeException'), { actualValue });
}

export function objectDisposed(objectName: string | null, message: string | null = null): ExceptionObject {
  return Object.assign(exception('ObjectDisposedException', message), { objectName });
}

export function operationCanceled(token: unknown, typeName = 'OperationCanceledException'): ExceptionObject {
  return Object.assign(exception(typeName), { token });
}

export function aggregate(
  innerExceptions: readonly ExceptionObject[],
  message: string | null = null,
): ExceptionObject {
  return Object.assign(exception('AggregateException', message, innerExceptions[0] ?? null), {
    innerExceptions,
  });
}

/** For a `catch` in library code: lets engine faults and the end of the run pass. */
export function caught(thrown: unknown): ExceptionObject {
  if (thrown instanceof ExceptionObject) return thrown;
  throw thrown;
}
