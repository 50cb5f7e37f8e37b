import type { Routine } from '../../kernel/routine';
import type { TypeDeclaration } from '../../library/declare';
import { box } from '../box';
import { defaultValue, typeOf } from '../casts';
import {
  type ExceptionObject,
  argumentException,
  argumentOutOfRange,
  objectDisposed,
  required,
} from '../exception';
import type { RuntimeType, TypeArguments } from '../runtime-type';
import { compare, equals, toText } from '../values';
import { declareException, setMessage, usualConstructors } from './exceptions';
import type { TypeObject } from './reflection';

type Members = TypeDeclaration['members'];

const nameOf = (parameter: string): string =>
  `[CallerArgumentExpression("${parameter}")] string? paramName = null`;

function setArgument(self: ExceptionObject, paramName: string | null, message: string | null = null): void {
  self.paramName = paramName;
  self.givenMessage = message;
}

function constructorsNamingTheParameter(name: string): Members {
  return {
    [`${name}()`]: () => {},
    [`${name}(string? paramName)`]: setArgument,
    [`${name}(string? paramName, string? message)`]: setArgument,
    [`${name}(string? message, Exception? innerException)`]: setMessage,
  };
}

function textGuard(isBad: (text: string) => boolean, message: string): Members[string] {
  return (argument: string | null, paramName: string) => {
    if (isBad(required(argument, paramName))) throw argumentException(paramName, message);
  };
}

function* reject(value: unknown, T: RuntimeType, paramName: string | null, demand: string): Routine<never> {
  const text = yield* toText(value, T);
  throw argumentOutOfRange(paramName, `${paramName ?? ''} ('${text}') must ${demand}.`, {
    value: box(value, T),
    text,
  });
}

/** Each guard's name, the orders against the other value that it rejects, and what it demands instead. */
const SIGN_GUARDS = [
  ['Zero', [0], 'be a non-zero value'],
  ['Negative', [-1], 'be a non-negative value'],
  ['NegativeOrZero', [-1, 0], 'be a non-negative and non-zero value'],
] as const;

const ORDER_GUARDS = [
  ['GreaterThan', [1], 'be less than or equal to'],
  ['GreaterThanOrEqual', [0, 1], 'be less than'],
  ['LessThan', [-1], 'be greater than or equal to'],
  ['LessThanOrEqual', [-1, 0], 'be greater than'],
] as const;

const EQUALITY_GUARDS = [
  ['Equal', true, 'not be equal to'],
  ['NotEqual', false, 'be equal to'],
] as const;

function* isOrdered(value: unknown, other: unknown, orders: readonly number[]): Routine<boolean> {
  return orders.includes(Math.sign(yield* compare(value, other)));
}

function comparingGuard(
  name: string,
  isBad: (value: unknown, other: unknown) => Routine<boolean>,
  demand: string,
): [string, Members[string]] {
  return [
    `static void ThrowIf${name}<T>(T value, T other, ${nameOf('value')})`,
    function* (
      value: unknown,
      other: unknown,
      paramName: string | null,
      { T }: TypeArguments,
    ): Routine<void> {
      if (yield* isBad(value, other))
        yield* reject(value, T, paramName, `${demand} '${yield* toText(other, T)}'`);
    },
  ];
}

const RANGE_GUARDS: Members = Object.fromEntries([
  ...SIGN_GUARDS.map(([name, orders, demand]) => [
    `static void ThrowIf${name}<T>(T value, ${nameOf('value')})`,
    function* (value: unknown, paramName: string | null, { T }: TypeArguments): Routine<void> {
      if (yield* isOrdered(value, defaultValue(T), orders)) yield* reject(value, T, paramName, demand);
    },
  ]),
  ...ORDER_GUARDS.map(([name, orders, demand]) =>
    comparingGuard(name, (value, other) => isOrdered(value, other, orders), demand),
  ),
  ...EQUALITY_GUARDS.map(([name, rejected, demand]) =>
    comparingGuard(
      name,
      function* (value, other) {
        return (yield* equals(value, other)) === rejected;
      },
      demand,
    ),
  ),
]);

function setDisposed(self: ExceptionObject, objectName: string | null, message: string | null = null): void {
  self.objectName = objectName;
  self.givenMessage = message;
}

export const argumentExceptionTypes: readonly TypeDeclaration[] = [
  declareException(
    'System',
    'ArgumentException',
    'SystemException',
    'Value does not fall within the expected range.',
    {
      ...usualConstructors('ArgumentException'),
      'ArgumentException(string? message, string? paramName)': (
        self: ExceptionObject,
        message: string,
        name: string,
      ) => setArgument(self, name, message),
      'ArgumentException(string? message, string? paramName, Exception? innerException)': (
        self: ExceptionObject,
        message: string | null,
        paramName: string | null,
        inner: ExceptionObject | null,
      ) => setMessage(Object.assign(self, { paramName }), message, inner),
      'virtual string? ParamName { get; }': (self: ExceptionObject) => self.paramName,
      [`static void ThrowIfNullOrEmpty(string? argument, ${nameOf('argument')})`]: textGuard(
        (text) => text === '',
        'The value cannot be an empty string.',
      ),
      [`static void ThrowIfNullOrWhiteSpace(string? argument, ${nameOf('argument')})`]: textGuard(
        (text) => text.trim() === '',
        'The value cannot be an empty string or composed entirely of whitespace.',
      ),
    },
  ),
  declareException('System', 'ArgumentNullException', 'ArgumentException', 'Value cannot be null.', {
    ...constructorsNamingTheParameter('ArgumentNullException'),
    [`static void ThrowIfNull(object? argument, ${nameOf('argument')})`]: (
      argument: unknown,
      paramName: string,
    ) => void required(argument, paramName),
  }),
  declareException(
    'System',
    'ArgumentOutOfRangeException',
    'ArgumentException',
    'Specified argument was out of the range of valid values.',
    {
      ...constructorsNamingTheParameter('ArgumentOutOfRangeException'),
      'ArgumentOutOfRangeException(string? paramName, object? actualValue, string? message)': function* (
        self: ExceptionObject,
        paramName: string | null,
        value: unknown,
        message: string | null,
      ): Routine<void> {
        setArgument(self, paramName, message);
        if (value !== null) self.actualValue = { value, text: yield* toText(value) };
      },
      'virtual object? ActualValue { get; }': (self: ExceptionObject) => self.actualValue?.value ?? null,
      ...RANGE_GUARDS,
    },
  ),
  declareException(
    'System',
    'ObjectDisposedException',
    'InvalidOperationException',
    'Cannot access a disposed object.',
    {
      'ObjectDisposedException(string? objectName)': setDisposed,
      'ObjectDisposedException(string? objectName, string? message)': setDisposed,
      'ObjectDisposedException(string? message, Exception? innerException)': setMessage,
      'string ObjectName { get; }': (self: ExceptionObject) => self.objectName ?? '',
      'static void ThrowIf(bool condition, object instance)': (condition: boolean, instance: unknown) => {
        if (condition) throw objectDisposed(instance === null ? null : typeOf(instance).fullName);
      },
      'static void ThrowIf(bool condition, Type type)': (condition: boolean, type: TypeObject | null) => {
        if (condition) throw objectDisposed(type?.described.fullName ?? null);
      },
    },
  ),
];
