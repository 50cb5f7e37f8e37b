import { machine, type Routine } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import { exception } from '../../objects';
import { declareException } from '../../objects/declarations/exceptions';
import { TASKS } from '../options';
import type { TaskObject } from '../task';
import { unobservedEventArgsType, unobservedTaskException } from '../unobserved';
import { DelegateTask } from './delegate-task';
import { ContextScheduler, currentScheduler, defaultScheduler, SchedulerObject } from './scheduler';

function fromCurrentContext(): SchedulerObject {
  const context = machine.thread.synchronizationContext;
  if (context) return new ContextScheduler(context);
  throw exception(
    'InvalidOperationException',
    'The current SynchronizationContext may not be used as a TaskScheduler.',
  );
}

function tryExecute(self: SchedulerObject, task: TaskObject): Routine<boolean> {
  if (!(task instanceof DelegateTask) || task.scheduler !== self) {
    const message =
      'ExecuteTask may not be called for a task which was previously queued to a different TaskScheduler.';
    throw exception('InvalidOperationException', message);
  }
  self.history.released('TryExecuteTask');
  return task.run();
}

export const schedulerTypes: readonly TypeDeclaration[] = [
  declareType(
    TASKS,
    'abstract class TaskScheduler',
    {
      'protected TaskScheduler()': () => {},
      'static TaskScheduler Default { get; }': defaultScheduler,
      'static TaskScheduler Current { get; }': currentScheduler,
      'static TaskScheduler FromCurrentSynchronizationContext()': fromCurrentContext,
      'static event EventHandler<UnobservedTaskExceptionEventArgs> UnobservedTaskException':
        unobservedTaskException,
      'int Id { get; }': (self: SchedulerObject) => self.id,
      'virtual int MaximumConcurrencyLevel { get; }': (self: SchedulerObject) => self.maximumConcurrency,
      'protected abstract void QueueTask(Task task)': null,
      'protected abstract bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued)': null,
      'protected abstract IEnumerable<Task>? GetScheduledTasks()': null,
      'protected virtual bool TryDequeue(Task task)': () => false,
      'protected bool TryExecuteTask(Task task)': tryExecute,
    },
    { create: () => new SchedulerObject(), access: 'synchronising' },
  ),
  declareException(
    TASKS,
    'TaskSchedulerException',
    'Exception',
    'An exception was thrown by a TaskScheduler.',
  ),
  unobservedEventArgsType,
];
