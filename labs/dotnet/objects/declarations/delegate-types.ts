import { type TypeDeclaration, declareType } from '../../library/declare';
import { arrayOf } from '../arrays';
import { DelegateObject, combineDelegates, delegatesEqual, removeDelegate } from '../delegates';
import { DotnetObject } from '../dotnet-object';
import { exception } from '../exception';
import { libraryType } from '../library-types';
import type { RuntimeType } from '../runtime-type';
import { type EnumeratorObject, enumeratorOver } from '../sequences';
import { primitiveHash } from '../values';

const MOST_PARAMETERS = 8;

function actionAndFunc(count: number): string[] {
  const suffixes = count === 1 ? [''] : Array.from({ length: count }, (_, index) => String(index + 1));
  const types = suffixes.map((suffix) => `in T${suffix}`);
  const parameters = suffixes.map((suffix) => `T${suffix} arg${suffix}`).join(', ');
  return [
    `delegate void Action${count > 0 ? `<${types.join(', ')}>` : ''}(${count === 1 ? 'T obj' : parameters});`,
    `delegate TResult Func<${[...types, 'out TResult'].join(', ')}>(${parameters});`,
  ];
}

/** BeginInvoke and EndInvoke, which every delegate type has and only .NET Framework could run. */
export function invokeAsynchronously(): never {
  throw exception('PlatformNotSupportedException');
}

export const NO_EVENT_ARGS = new DotnetObject(libraryType('EventArgs'));

export const delegateTypes: readonly TypeDeclaration[] = [
  declareType('System', 'abstract class Delegate', {
    'object? Target { get; }': ({ target }: DelegateObject) =>
      target instanceof DotnetObject ? target : null,
    'MethodInfo Method { get; }': ({ label }: DelegateObject) =>
      Object.assign(new DotnetObject(libraryType('MethodInfo')), { label }),
    'bool HasSingleTarget { get; }': (self: DelegateObject) => self.parts === null,
    'Delegate[] GetInvocationList()': (self: DelegateObject) =>
      arrayOf(libraryType('Delegate'), [...self.invocationList]),
    'static Delegate.InvocationListEnumerator<TDelegate> EnumerateInvocationList<TDelegate>(TDelegate? d) where TDelegate : Delegate':
      (d: DelegateObject | null, { TDelegate }: { TDelegate: RuntimeType }) =>
        enumeratorOver(TDelegate, (d?.invocationList ?? []).values()),
    'override bool Equals(object? obj)': (self: DelegateObject, other: unknown) =>
      other instanceof DelegateObject && delegatesEqual(self, other),
    'override int GetHashCode()': (self: DelegateObject) => primitiveHash(self.label),
    'static Delegate? Combine(Delegate? a, Delegate? b)': combineDelegates,
    'static Delegate? Remove(Delegate? source, Delegate? value)': removeDelegate,
    'static bool operator ==(Delegate? d1, Delegate? d2)': delegatesEqual,
    'static bool operator !=(Delegate? d1, Delegate? d2)': (left: DelegateObject, right: DelegateObject) =>
      !delegatesEqual(left, right),
  }),
  declareType(
    'System',
    'struct InvocationListEnumerator<TDelegate>',
    {
      'Delegate.InvocationListEnumerator<TDelegate> GetEnumerator()': (self: EnumeratorObject) => self,
      'bool MoveNext()': (self: EnumeratorObject) => self.moveNext(),
      'TDelegate Current { get; }': (self: EnumeratorObject) => self.current,
    },
    { nestedIn: 'Delegate' },
  ),
  declareType('System.Reflection', 'abstract class MethodInfo', {
    'string Name { get; }': ({ label }: DotnetObject) => label?.split('.').at(-1),
  }),
  declareType('System', 'abstract class MulticastDelegate : Delegate'),
  ...[
    ...Array.from({ length: MOST_PARAMETERS + 1 }, (_, count) => actionAndFunc(count)).flat(),
    'delegate bool Predicate<in T>(T obj);',
    'delegate int Comparison<in T>(T x, T y);',
    'delegate TOutput Converter<in TInput, out TOutput>(TInput input);',
    'delegate void EventHandler(object? sender, EventArgs e);',
    'delegate void EventHandler<in TEventArgs>(object? sender, TEventArgs e);',
    'delegate void EventHandler<in TSender, in TEventArgs>(TSender sender, TEventArgs e);',
  ].map((header) => declareType('System', header)),
  declareType(
    'System',
    'class EventArgs',
    { 'EventArgs()': () => {}, 'static readonly EventArgs Empty': () => NO_EVENT_ARGS },
    { create: () => new DotnetObject(NO_EVENT_ARGS.type) },
  ),
];
