import { declareType, type TypeDeclaration } from '../library/declare';
import { declareException, type ExceptionObject } from '../objects';

const SOCKETS = 'System.Net.Sockets';

/** The name of each error, and what Linux calls it. */
const ERRORS: Partial<Record<number, readonly [name: string, message: string]>> = {
  995: ['OperationAborted', 'Operation canceled'],
  10048: ['AddressAlreadyInUse', 'Address already in use'],
  10051: ['NetworkUnreachable', 'Network is unreachable'],
  10053: ['ConnectionAborted', 'Software caused connection abort'],
  10054: ['ConnectionReset', 'Connection reset by peer'],
  10060: ['TimedOut', 'Connection timed out'],
  10061: ['ConnectionRefused', 'Connection refused'],
  10065: ['HostUnreachable', 'No route to host'],
  11001: ['HostNotFound', 'Name or service not known'],
};

/** There are no sockets, but a program may simulate their failures. */
export const socketErrorTypes: readonly TypeDeclaration[] = [
  declareType(
    SOCKETS,
    `enum SocketError { ${Object.entries(ERRORS)
      .map(([code, error]) => `${error?.[0]} = ${code}`)
      .join(', ')} }`,
  ),
  declareException(SOCKETS, 'SocketException', 'SystemException', 'Success', {
    'SocketException()': () => {},
    'SocketException(int errorCode)': (self: ExceptionObject, code: number) => {
      self.givenMessage = ERRORS[code]?.[1] ?? `Unknown error ${code}`;
      self.properties.SocketErrorCode = code;
    },
    'SocketError SocketErrorCode { get; }': (self: ExceptionObject) => self.properties.SocketErrorCode ?? 0,
  }),
];
