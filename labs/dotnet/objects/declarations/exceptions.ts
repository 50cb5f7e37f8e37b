import { type TypeDeclaration, declareType } from '../../library/declare';
import { ExceptionObject, defaultMessages } from '../exception';
import { libraryType } from '../library-types';
import { overloads } from '../../library/overloads';
import type { TypeObject } from './reflection';

type Members = TypeDeclaration['members'];

export function setMessage(
  self: ExceptionObject,
  message: string | null,
  inner: ExceptionObject | null = null,
): void {
  self.givenMessage = message;
  self.inner = inner;
}

/** These call their constructor's second parameter `inner`. */
const TERSE = [
  'PlatformNotSupported',
  'NotImplemented',
  'UnauthorizedAccess',
  'MissingMethod',
  'HttpRequest',
  'AbandonedMutex',
  'Security',
];

/** The three constructors that nearly every exception has. */
export function usualConstructors(name: string): Members {
  const inner = TERSE.includes(name.replace(/Exception$/, '')) ? 'inner' : 'innerException';
  return {
    [`${name}()`]: () => {},
    [`${name}(string? message)`]: setMessage,
    [`${name}(string? message, Exception? ${inner})`]: setMessage,
  };
}

export function declareException(
  namespace: string,
  name: string,
  base: string,
  defaultMessage: string | null,
  members: Members = usualConstructors(name),
): TypeDeclaration {
  if (defaultMessage !== null) defaultMessages.set(name, defaultMessage);
  return declareType(namespace, `class ${name} : ${base}`, members, {
    create: () => new ExceptionObject(libraryType(name)),
  });
}

/** Name, base and default message, by namespace. */
const PLAIN_EXCEPTIONS: Record<string, readonly (readonly [string, string, string | null])[]> = {
  System: [
    ['SystemException', 'Exception', 'System error.'],
    ['ApplicationException', 'Exception', 'Error in the application.'],
    [
      'InvalidOperationException',
      'SystemException',
      'Operation is not valid due to the current state of the object.',
    ],
    ['NullReferenceException', 'SystemException', 'Object reference not set to an instance of an object.'],
    ['IndexOutOfRangeException', 'SystemException', 'Index was outside the bounds of the array.'],
    ['InvalidCastException', 'SystemException', 'Specified cast is not valid.'],
    [
      'ArrayTypeMismatchException',
      'SystemException',
      'Attempted to access an element as a type incompatible with the array.',
    ],
    ['ArithmeticException', 'SystemException', 'Overflow or underflow in the arithmetic operation.'],
    ['OverflowException', 'ArithmeticException', 'Arithmetic operation resulted in an overflow.'],
    ['DivideByZeroException', 'ArithmeticException', 'Attempted to divide by zero.'],
    ['FormatException', 'SystemException', 'One of the identified items was in an invalid format.'],
    ['NotSupportedException', 'SystemException', 'Specified method is not supported.'],
    [
      'PlatformNotSupportedException',
      'NotSupportedException',
      'Operation is not supported on this platform.',
    ],
    ['NotImplementedException', 'SystemException', 'The method or operation is not implemented.'],
    ['TimeoutException', 'SystemException', 'The operation has timed out.'],
    ['UnauthorizedAccessException', 'SystemException', 'Attempted to perform an unauthorized operation.'],
    [
      'OutOfMemoryException',
      'SystemException',
      'Insufficient memory to continue the execution of the program.',
    ],
    ['StackOverflowException', 'SystemException', 'Operation caused a stack overflow.'],
    ['MissingMethodException', 'SystemException', 'Attempted to access a missing method.'],
  ],
  'System.Collections.Generic': [
    ['KeyNotFoundException', 'SystemException', 'The given key was not present in the dictionary.'],
  ],
  'System.Diagnostics': [
    [
      'UnreachableException',
      'Exception',
      'The program executed an instruction that was thought to be unreachable.',
    ],
  ],
  'System.IO': [
    ['IOException', 'SystemException', 'I/O error occurred.'],
    ['EndOfStreamException', 'IOException', 'Attempted to read past the end of the stream.'],
    ['DirectoryNotFoundException', 'IOException', 'Attempted to access a path that is not on the disk.'],
    ['InvalidDataException', 'SystemException', 'Found invalid data while decoding.'],
  ],
  'System.ComponentModel.DataAnnotations': [['ValidationException', 'Exception', null]],
  'System.Net': [['WebException', 'InvalidOperationException', null]],
  'System.Runtime.Serialization': [['SerializationException', 'SystemException', 'Serialization error.']],
  'System.Security': [['SecurityException', 'SystemException', 'Security error.']],
  'System.Security.Authentication': [['AuthenticationException', 'SystemException', 'System error.']],
  'System.Threading': [
    [
      'SemaphoreFullException',
      'SystemException',
      'Adding the specified count to the semaphore would cause it to exceed its maximum count.',
    ],
    [
      'SynchronizationLockException',
      'SystemException',
      'Object synchronization method was called from an unsynchronized block of code.',
    ],
    ['ThreadInterruptedException', 'SystemException', 'Thread was interrupted from a waiting state.'],
    [
      'ThreadStateException',
      'SystemException',
      'Thread was in an invalid state for the operation being executed.',
    ],
    ['AbandonedMutexException', 'SystemException', 'The wait completed due to an abandoned mutex.'],
    ['LockRecursionException', 'Exception', null],
    ['BarrierPostPhaseException', 'Exception', 'The postPhaseAction failed with an exception.'],
  ],
};

export const plainExceptionTypes: readonly TypeDeclaration[] = [
  ...Object.entries(PLAIN_EXCEPTIONS).flatMap(([namespace, rows]) =>
    rows.map((row) => declareException(namespace, ...row)),
  ),
  declareException(
    'System.IO',
    'FileNotFoundException',
    'IOException',
    'Unable to find the specified file.',
    {
      ...usualConstructors('FileNotFoundException'),
      ...overloads({
        'FileNotFoundException(string? message, string? fileName, ~Exception? innerException)': (
          self: ExceptionObject,
          message: string | null,
          fileName: string | null,
          inner?: ExceptionObject | null,
        ) => {
          setMessage(self, message, inner);
          self.properties.FileName = fileName;
        },
      }),
      'string? FileName { get; }': (self: ExceptionObject) => self.properties.FileName ?? null,
    },
  ),
  declareException('System.ComponentModel', 'InvalidEnumArgumentException', 'ArgumentException', null, {
    ...usualConstructors('InvalidEnumArgumentException'),
    'InvalidEnumArgumentException(string? argumentName, int invalidValue, Type enumClass)': (
      self: ExceptionObject,
      name: string | null,
      value: number,
      { described }: TypeObject,
    ) => {
      setMessage(
        self,
        `The value of argument '${name}' (${value}) is invalid for Enum type '${described.name}'.`,
      );
      self.paramName = name;
    },
  }),
  declareException('System.Net', 'ProtocolViolationException', 'InvalidOperationException', null, {
    'ProtocolViolationException()': () => {},
    'ProtocolViolationException(string? message)': setMessage,
  }),
  // Older code still catches it, but nothing can make one.
  declareException('System.Threading', 'ThreadAbortException', 'SystemException', null, {}),
];
