import { declareType, type TypeDeclaration } from '../../library/declare';
import { DotnetObject, exception, type ExceptionObject, libraryType } from '../../objects';
import { declareException, setMessage } from '../../objects/declarations/exceptions';

export const COMPONENT_MODEL = 'System.ComponentModel';

export class CompletedArgs extends DotnetObject {
  error: ExceptionObject | null = null;
  cancelled = false;
  userState: unknown = null;
}

export class ProgressArgs extends DotnetObject {
  percentage = 0;
  userState: unknown = null;
}

export function raiseIfNecessary({ error, cancelled }: CompletedArgs): void {
  const failed =
    'An exception occurred during the operation, making the result invalid.  Check InnerException for exception details.';
  if (error) throw exception('TargetInvocationException', failed, error);
  if (cancelled) throw exception('InvalidOperationException', 'Operation has been cancelled.');
}

/** The arguments and handlers of the event-based asynchronous pattern. */
export const eventArgsTypes: readonly TypeDeclaration[] = [
  declareType(
    COMPONENT_MODEL,
    'class AsyncCompletedEventArgs : EventArgs',
    {
      'AsyncCompletedEventArgs(Exception? error, bool cancelled, object? userState)': (
        self: CompletedArgs,
        error: ExceptionObject | null,
        cancelled: boolean,
        userState: unknown,
      ) => void Object.assign(self, { error, cancelled, userState }),
      'Exception? Error { get; }': (self: CompletedArgs) => self.error,
      'bool Cancelled { get; }': (self: CompletedArgs) => self.cancelled,
      'object? UserState { get; }': (self: CompletedArgs) => self.userState,
      'protected void RaiseExceptionIfNecessary()': raiseIfNecessary,
    },
    { create: () => new CompletedArgs(libraryType('AsyncCompletedEventArgs')) },
  ),
  declareType(
    COMPONENT_MODEL,
    'delegate void AsyncCompletedEventHandler(object? sender, AsyncCompletedEventArgs e);',
  ),
  declareType(
    COMPONENT_MODEL,
    'class ProgressChangedEventArgs : EventArgs',
    {
      'ProgressChangedEventArgs(int progressPercentage, object? userState)': (
        self: ProgressArgs,
        percentage: number,
        userState: unknown,
      ) => void Object.assign(self, { percentage, userState }),
      'int ProgressPercentage { get; }': (self: ProgressArgs) => self.percentage,
      'object? UserState { get; }': (self: ProgressArgs) => self.userState,
    },
    { create: () => new ProgressArgs(libraryType('ProgressChangedEventArgs')) },
  ),
  declareType(
    COMPONENT_MODEL,
    'delegate void ProgressChangedEventHandler(object? sender, ProgressChangedEventArgs e);',
  ),
  declareException(
    'System.Reflection',
    'TargetInvocationException',
    'ApplicationException',
    'Exception has been thrown by the target of an invocation.',
    {
      'TargetInvocationException(string? message, Exception? inner)': setMessage,
    },
  ),
];
