import { machine, type Routine } from '../kernel';
import { declareType, type TypeDeclaration } from '../library/declare';
import {
  type DelegateObject,
  DotnetObject,
  type Eventually,
  invoke,
  libraryType,
  required,
  unknownType,
  virtualMember,
} from '../objects';
import { post } from '../threading/synchronization-context';
import { storedEvent } from '../library/members';

const ON_REPORT = virtualMember<void>('Progress<T>', 'OnReport');
const WHY = '`Progress<T>` posts each report to the context on which it was made, or else to the pool.';

class ProgressObject extends DotnetObject {
  handler: DelegateObject | null = null;
  subscribers: DelegateObject | null = null;
  private readonly context =
    machine.thread.synchronizationContext ?? new DotnetObject(libraryType('SynchronizationContext'));

  report(value: unknown): Eventually<void> {
    if (this.handler || this.subscribers) return post(this.context, () => this.deliver(value), WHY);
  }

  private *deliver(value: unknown): Routine {
    if (this.handler) yield* invoke(this.handler, value);
    if (this.subscribers) yield* invoke(this.subscribers, this, value);
  }
}

export const progressTypes: readonly TypeDeclaration[] = [
  declareType('System', 'interface IProgress<in T>', { 'void Report(T value)': null }),
  declareType(
    'System',
    'class Progress<T> : IProgress<T>',
    {
      'Progress()': () => {},
      'Progress(Action<T> handler)': (self: ProgressObject, handler: DelegateObject | null) =>
        void (self.handler = required(handler, 'handler')),
      'event EventHandler<T> ProgressChanged': storedEvent('subscribers'),
      'protected virtual void OnReport(T value)': (self: ProgressObject, value: unknown) =>
        self.report(value),
      'void IProgress<T>.Report(T value)': (self: ProgressObject, value: unknown) =>
        ON_REPORT.start(self, value),
    },
    { create: () => new ProgressObject(libraryType('Progress', unknownType)), access: 'synchronising' },
  ),
];
