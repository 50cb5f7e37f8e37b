import { declareType, type TypeDeclaration } from '../../library/declare';
import { type DelegateObject, type Eventually, libraryType } from '../../objects';
import { AwaitableObject, callbackRest } from './awaitable';

export const COMPILER_SERVICES = 'System.Runtime.CompilerServices';

function onCompleted(
  self: AwaitableObject,
  callback: DelegateObject | null,
  flowsContext: boolean,
): Eventually<void> {
  const rest = callbackRest(callback, flowsContext);
  rest.awaiting = self.inner.target;
  return self.inner.subscribe(rest);
}

/** `name` may have the one type parameter `TResult`, which is then what the await gives. */
export function declareAwaiter(namespace: string, name: string, nestedIn?: string): TypeDeclaration {
  const result = name.includes('<TResult>') || nestedIn?.endsWith('`1') ? 'TResult' : 'void';
  const members = {
    'bool IsCompleted { get; }': (self: AwaitableObject) => self.inner.isReady(),
    [`${result} GetResult()`]: (self: AwaitableObject) => self.inner.result(),
    'void OnCompleted(Action continuation)': (self: AwaitableObject, callback: DelegateObject | null) =>
      onCompleted(self, callback, true),
    'void UnsafeOnCompleted(Action continuation)': (self: AwaitableObject, callback: DelegateObject | null) =>
      onCompleted(self, callback, false),
  };
  const header = `struct ${name} : ICriticalNotifyCompletion, INotifyCompletion`;
  return declareType(namespace, header, members, { nestedIn, access: 'synchronising' });
}

/** A struct that does nothing but hand out its awaiter, which is a type nested in it. */
function declareAwaitable(namespace: string, name: string, awaiter: string): TypeDeclaration[] {
  const awaiterName = `${name.replace(/<.*/, '')}.${awaiter}`;
  const getAwaiter = ({ type, inner }: AwaitableObject): AwaitableObject =>
    new AwaitableObject(libraryType(awaiterName, ...type.args), inner);
  return [
    declareType(namespace, `struct ${name}`, { [`${name}.${awaiter} GetAwaiter()`]: getAwaiter }),
    declareAwaiter(namespace, awaiter, name.replace('<TResult>', '`1')),
  ];
}

export const awaiterTypes: readonly TypeDeclaration[] = [
  declareType(COMPILER_SERVICES, 'interface INotifyCompletion', {
    'void OnCompleted(Action continuation)': null,
  }),
  declareType(COMPILER_SERVICES, 'interface ICriticalNotifyCompletion : INotifyCompletion', {
    'void UnsafeOnCompleted(Action continuation)': null,
  }),
  ...declareAwaitable(COMPILER_SERVICES, 'YieldAwaitable', 'YieldAwaiter'),
  ...['', '<TResult>'].flatMap((parameters) => [
    declareAwaiter(COMPILER_SERVICES, `TaskAwaiter${parameters}`),
    declareAwaiter(COMPILER_SERVICES, `ValueTaskAwaiter${parameters}`),
    ...declareAwaitable(COMPILER_SERVICES, `ConfiguredTaskAwaitable${parameters}`, 'ConfiguredTaskAwaiter'),
    ...declareAwaitable(
      COMPILER_SERVICES,
      `ConfiguredValueTaskAwaitable${parameters}`,
      'ConfiguredValueTaskAwaiter',
    ),
  ]),
];
