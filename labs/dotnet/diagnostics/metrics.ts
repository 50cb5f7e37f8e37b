import { machine } from '../kernel';
import { declareType, type TypeDeclaration } from '../library/declare';
import { overloads } from '../library/overloads';
import { DotnetObject, libraryType, required, type RuntimeType, type TypeArguments } from '../objects';

const METRICS = 'System.Diagnostics.Metrics';

class Named extends DotnetObject {
  readonly name: string;
  isDisposed = false;

  constructor(type: RuntimeType, name: string | null) {
    super(type);
    this.name = required(name, 'name');
  }
}

class Counter extends Named {
  constructor(
    readonly meter: Named,
    name: string | null,
    T: RuntimeType,
  ) {
    super(libraryType('Counter', T), name);
  }
}

export const metricsTypes: readonly TypeDeclaration[] = [
  declareType(
    METRICS,
    'class Meter : IDisposable',
    overloads({
      'new Meter(string name, ~string version)': (name: string | null) =>
        new Named(libraryType('Meter'), name),
      'string Name { get; }': (self: Named) => self.name,
      'Counter<T> CreateCounter<T>(string name, string unit = null, string description = null) where T : struct':
        (self: Named, name: string | null, _unit: unknown, _description: unknown, { T }: TypeArguments) =>
          new Counter(self, name, T),
      'void Dispose()': (self: Named) => void (self.isDisposed = true),
    }),
  ),
  declareType(METRICS, 'sealed class Counter<T> where T : struct', {
    'string Name { get; }': (self: Counter) => self.name,
    // The run is the listener, and nobody hears the instruments of a disposed meter.
    'void Add(T delta)': ({ meter, name }: Counter, delta: number | bigint) => {
      if (!meter.isDisposed) machine.count(name, Number(delta));
    },
  }),
];
