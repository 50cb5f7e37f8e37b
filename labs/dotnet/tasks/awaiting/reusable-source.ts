import { type Routine, shown, SignalHistory } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import {
  type DelegateObject,
  DotnetObject,
  type Eventually,
  exception,
  type ExceptionObject,
  libraryType,
  objectType,
  type RuntimeType,
  type VirtualMember,
  virtualMember,
} from '../../objects';
import { Creation } from '../options';
import { type Outcome, succeeded, thrownOutcome } from '../outcome';
import type { Members } from '../../library/overloads';
import { TaskObject } from '../task';
import { callbackRest, resumeDelegate } from './awaitable';
import type { Resumable } from './resumption';
import { SingleUse, SOURCE_STATUSES, type SourceStatus, type ValueSource } from './value-task';

const SOURCES = 'System.Threading.Tasks.Sources';
const USE_SCHEDULING_CONTEXT = 1;
const FLOW_EXECUTION_CONTEXT = 2;
const STATE_CALLBACK = libraryType('Action', objectType);
const ON_COMPLETED =
  'void OnCompleted(Action<object?> continuation, object? state, short token, ValueTaskSourceOnCompletedFlags flags)';

interface SourceMembers {
  readonly getStatus: VirtualMember<number>;
  readonly getResult: VirtualMember;
  readonly onCompleted: VirtualMember<void>;
}

function membersOf(owner: string): SourceMembers {
  return {
    getStatus: virtualMember<number>(owner, 'GetStatus'),
    getResult: virtualMember(owner, 'GetResult'),
    onCompleted: virtualMember<void>(owner, 'OnCompleted'),
  };
}

const INTERFACES = {
  IValueTaskSource: membersOf('IValueTaskSource'),
  'IValueTaskSource<TResult>': membersOf('IValueTaskSource<TResult>'),
};

/** An IValueTaskSource that the program implements. */
export class ProgramSource implements ValueSource {
  readonly target = null;

  constructor(
    private readonly source: unknown,
    private readonly token: number,
    private readonly through: keyof typeof INTERFACES,
  ) {}

  *status(): Routine<SourceStatus> {
    return SOURCE_STATUSES[yield* INTERFACES[this.through].getStatus.call(this.source, this.token)];
  }

  result(): Eventually<unknown> {
    return INTERFACES[this.through].getResult.start(this.source, this.token);
  }

  subscribe(rest: Resumable, capturesContext: boolean): Eventually<void> {
    const continuation = resumeDelegate(STATE_CALLBACK, rest, 'continuation');
    const flags = capturesContext ? USE_SCHEDULING_CONTEXT : 0;
    return INTERFACES[this.through].onCompleted.start(this.source, continuation, null, this.token, flags);
  }
}

/** ManualResetValueTaskSourceCore. It is a struct that lives in one field, so the model changes it in place. */
class SourceCore extends DotnetObject {
  version = 0;
  runsAsynchronously = false;
  private current: SingleUse | null = null;

  private get use(): SingleUse {
    if (this.current) return this.current;
    const history = new SignalHistory('source');
    const origin = {
      describe: () => 'a reusable value task source',
      dependence: () => ({ kind: 'signal', history }) as const,
    };
    return (this.current = new SingleUse(new TaskObject(this.type.argument(0), origin).show()));
  }

  useAt(token: number): SingleUse {
    if (token !== this.version) throw exception('InvalidOperationException');
    return this.use;
  }

  reset(): void {
    this.version = ((this.version + 1) << 16) >> 16;
    this.current = null;
  }

  *set(api: string, outcome: Outcome): Routine {
    const task = this.use.target;
    task.options = this.runsAsynchronously ? Creation.RunContinuationsAsynchronously : Creation.None;
    task.observed = true;
    if (!(yield shown(api, task.complete(outcome), true))) throw exception('InvalidOperationException');
  }

  onCompleted(
    callback: DelegateObject | null,
    state: unknown,
    token: number,
    flags: number,
  ): Eventually<void> {
    const rest = callbackRest(callback, (flags & FLOW_EXECUTION_CONTEXT) !== 0, state);
    const use = this.useAt(token);
    rest.awaiting = use.target;
    return use.subscribe(rest, (flags & USE_SCHEDULING_CONTEXT) !== 0);
  }
}

function interfaceMembers(result: string): Members {
  return {
    'ValueTaskSourceStatus GetStatus(short token)': null,
    [`${result} GetResult(short token)`]: null,
    [ON_COMPLETED]: null,
  };
}

export const reusableSourceTypes: readonly TypeDeclaration[] = [
  declareType(SOURCES, 'enum ValueTaskSourceStatus { Pending, Succeeded, Faulted, Canceled }'),
  declareType(
    SOURCES,
    '[Flags] enum ValueTaskSourceOnCompletedFlags { None = 0, UseSchedulingContext = 1, FlowExecutionContext = 2 }',
  ),
  declareType(SOURCES, 'interface IValueTaskSource', interfaceMembers('void')),
  declareType(SOURCES, 'interface IValueTaskSource<out TResult>', interfaceMembers('TResult')),
  declareType(
    SOURCES,
    'struct ManualResetValueTaskSourceCore<TResult>',
    {
      'bool RunContinuationsAsynchronously { get; set; }': {
        get: (self: SourceCore) => self.runsAsynchronously,
        set: (self: SourceCore, value: boolean) => void (self.runsAsynchronously = value),
      },
      'short Version { get; }': (self: SourceCore) => self.version,
      'void Reset()': (self: SourceCore) => self.reset(),
      'void SetResult(TResult result)': (self: SourceCore, value: unknown) =>
        self.set('ManualResetValueTaskSourceCore.SetResult', succeeded(value)),
      'void SetException(Exception error)': (self: SourceCore, error: ExceptionObject) =>
        self.set('ManualResetValueTaskSourceCore.SetException', thrownOutcome(error)),
      'ValueTaskSourceStatus GetStatus(short token)': (self: SourceCore, token: number) =>
        SOURCE_STATUSES.indexOf(self.useAt(token).status()),
      'TResult GetResult(short token)': (self: SourceCore, token: number) => self.useAt(token).result(),
      [ON_COMPLETED]: (self: SourceCore, ...args: Parameters<SourceCore['onCompleted']>) =>
        self.onCompleted(...args),
    },
    {
      defaultValue: ({ TResult }: { TResult: RuntimeType }) =>
        new SourceCore(libraryType('ManualResetValueTaskSourceCore', TResult)),
      access: 'synchronising',
    },
  ),
];
