import { machine } from '../kernel';
import { declareType, type TypeDeclaration } from '../library/declare';
import { DotnetObject, libraryType } from '../objects';
import { setAmbientValue } from '../threading/execution-context';

const DIAGNOSTICS = 'System.Diagnostics';
/** The key of Activity.Current, which flows as an AsyncLocal does. */
const CURRENT = {};

const current = (): Activity | null =>
  (machine.thread.ambient.values.get(CURRENT) as Activity | undefined) ?? null;

class Activity extends DotnetObject {
  parent: Activity | null = null;
  state: 'new' | 'started' | 'stopped' = 'new';
  readonly tags = new Map<string, unknown>();
  readonly baggage = new Map<string, string | null>();

  constructor(readonly name: string) {
    super(libraryType('Activity'));
  }

  start(): this {
    if (this.state !== 'new') return this;
    this.state = 'started';
    this.parent = current();
    setAmbientValue(CURRENT, this);
    return this;
  }

  stop(): void {
    if (this.state !== 'started') return;
    this.state = 'stopped';
    setAmbientValue(CURRENT, this.parent);
  }

  baggageItem(key: string): string | null {
    return this.baggage.get(key) ?? this.parent?.baggageItem(key) ?? null;
  }
}

function setTag(self: Activity, key: string, value: unknown): Activity {
  self.tags.set(key, value);
  return self;
}

function setBaggage(self: Activity, key: string, value: string | null): Activity {
  self.baggage.set(key, value);
  return self;
}

export const activityType: TypeDeclaration = declareType(DIAGNOSTICS, 'class Activity : IDisposable', {
  'Activity(string operationName)': (name: string) => new Activity(name),
  'static Activity Current { get; set; }': {
    get: current,
    set: (activity: Activity | null) => {
      if (!activity || activity.state === 'started') setAmbientValue(CURRENT, activity);
    },
  },
  'string OperationName { get; }': (self: Activity) => self.name,
  'Activity Parent { get; }': (self: Activity) => self.parent,
  'bool IsStopped { get; }': (self: Activity) => self.state === 'stopped',
  'Activity Start()': (self: Activity) => self.start(),
  'void Stop()': (self: Activity) => self.stop(),
  'void Dispose()': (self: Activity) => self.stop(),
  'Activity SetTag(string key, object value)': setTag,
  'Activity AddTag(string key, object value)': (self: Activity, key: string, value: unknown) =>
    self.tags.has(key) ? self : setTag(self, key, value),
  'object GetTagItem(string key)': (self: Activity, key: string) => self.tags.get(key) ?? null,
  'Activity AddBaggage(string key, string value)': setBaggage,
  'Activity SetBaggage(string key, string value)': setBaggage,
  'string GetBaggageItem(string key)': (self: Activity, key: string) => self.baggageItem(key),
});
