import { machine, type Routine } from '../kernel';
import { declareType, type TypeDeclaration } from '../library/declare';
import { stored, storedEvent } from '../library/members';
import { family, overloads } from '../library/overloads';
import {
  caught,
  type DelegateObject,
  DotnetObject,
  exception,
  type ExceptionObject,
  invoke,
  libraryType,
  virtualMember,
} from '../objects';
import { COMPONENT_MODEL, CompletedArgs, ProgressArgs, raiseIfNecessary } from '../tasks/apm/event-args';
import { runOnPool } from '../tasks/scheduling/starting';
import { type AsyncOperation, startOperation } from './async-operation';
import { Component } from './component';

const EVENTS = ['DoWork', 'ProgressChanged', 'RunWorkerCompleted'] as const;
const [ON_DO_WORK, ON_PROGRESS, ON_COMPLETED] = EVENTS.map((name) =>
  virtualMember<void>('BackgroundWorker', `On${name}`),
);

class CancelArgs extends DotnetObject {
  cancel = false;
}

class WorkArgs extends CancelArgs {
  argument: unknown = null;
  result: unknown = null;
}

class WorkerCompletedArgs extends CompletedArgs {
  result: unknown = null;
}

function refusal(message: string): ExceptionObject {
  return exception('InvalidOperationException', `This BackgroundWorker ${message}`);
}

class Worker extends Component {
  DoWork: DelegateObject | null = null;
  ProgressChanged: DelegateObject | null = null;
  RunWorkerCompleted: DelegateObject | null = null;
  reportsProgress = false;
  supportsCancellation = false;
  isBusy = false;
  cancellationPending = false;
  private operation: AsyncOperation | null = null;

  *start(argument: unknown): Routine {
    if (this.isBusy) throw refusal('is currently busy and cannot run multiple tasks concurrently.');
    this.isBusy = true;
    this.cancellationPending = false;
    machine.changed();
    const operation = (this.operation = yield* startOperation(null));
    yield* runOnPool('BackgroundWorker.RunWorkerAsync', null, () => this.work(argument, operation));
  }

  cancel(): void {
    if (!this.supportsCancellation)
      throw refusal(
        "states that it doesn't support cancellation. Modify WorkerSupportsCancellation to state that it does support cancellation.",
      );
    this.cancellationPending = true;
    machine.changed();
  }

  report(percentage: number, userState: unknown): Routine {
    if (!this.reportsProgress)
      throw refusal(
        "states that it doesn't report progress. Modify WorkerReportsProgress to state that it does report progress.",
      );
    const args = Object.assign(new ProgressArgs(libraryType('ProgressChangedEventArgs')), {
      percentage,
      userState,
    });
    const raise = (): Routine => ON_PROGRESS.call(this, args);
    return this.operation?.post(raise) ?? raise();
  }

  private *work(argument: unknown, operation: AsyncOperation): Routine {
    const work = Object.assign(new WorkArgs(libraryType('DoWorkEventArgs')), { argument });
    const ending = new WorkerCompletedArgs(libraryType('RunWorkerCompletedEventArgs'));
    try {
      yield* ON_DO_WORK.call(this, work);
      Object.assign(ending, { cancelled: work.cancel, result: work.result });
    } catch (thrown) {
      ending.error = caught(thrown);
    }
    yield* operation.complete(() => this.finish(ending));
  }

  private finish(ending: WorkerCompletedArgs): Routine {
    this.isBusy = this.cancellationPending = false;
    machine.changed();
    return ON_COMPLETED.call(this, ending);
  }
}

export const backgroundWorkerTypes: readonly TypeDeclaration[] = [
  declareType(
    COMPONENT_MODEL,
    'class BackgroundWorker : Component',
    overloads({
      'BackgroundWorker()': () => {},
      'bool IsBusy { get; }': (self: Worker) => self.isBusy,
      'bool CancellationPending { get; }': (self: Worker) => self.cancellationPending,
      'bool WorkerReportsProgress { get; set; }': stored<Worker>('reportsProgress'),
      'bool WorkerSupportsCancellation { get; set; }': stored<Worker>('supportsCancellation'),
      'void RunWorkerAsync(~object argument)': (self: Worker, argument: unknown = null) =>
        self.start(argument),
      'void CancelAsync()': (self: Worker) => self.cancel(),
      'void ReportProgress(int percentProgress, ~object userState)': (
        self: Worker,
        percentage: number,
        state: unknown = null,
      ) => self.report(percentage, state),
      // Unlike other components, it does not even raise Disposed.
      'protected override void Dispose(bool disposing)': () => {},
      ...family(EVENTS, (name) => ({
        [`event ${name}EventHandler ${name}`]: storedEvent(name),
        [`protected virtual void On${name}(${name}EventArgs e)`]: (self: Worker, args: unknown) =>
          self[name] && invoke(self[name], self, args),
      })),
    }),
    { create: () => new Worker(libraryType('BackgroundWorker')), access: 'synchronising' },
  ),
  ...['DoWork', 'RunWorkerCompleted'].map((name) =>
    declareType(COMPONENT_MODEL, `delegate void ${name}EventHandler(object sender, ${name}EventArgs e);`),
  ),
  declareType(COMPONENT_MODEL, 'delegate void CancelEventHandler(object sender, CancelEventArgs e);'),
  declareType(
    COMPONENT_MODEL,
    'class CancelEventArgs : EventArgs',
    overloads({
      'CancelEventArgs(~bool cancel)': (self: CancelArgs, cancel = false) => void (self.cancel = cancel),
      'bool Cancel { get; set; }': stored<CancelArgs>('cancel'),
    }),
    { create: () => new CancelArgs(libraryType('CancelEventArgs')) },
  ),
  declareType(COMPONENT_MODEL, 'class DoWorkEventArgs : CancelEventArgs', {
    'object Argument { get; }': (self: WorkArgs) => self.argument,
    'object Result { get; set; }': stored<WorkArgs>('result'),
  }),
  declareType(COMPONENT_MODEL, 'class RunWorkerCompletedEventArgs : AsyncCompletedEventArgs', {
    'object Result { get; }': (self: WorkerCompletedArgs) => {
      raiseIfNecessary(self);
      return self.result;
    },
  }),
];
