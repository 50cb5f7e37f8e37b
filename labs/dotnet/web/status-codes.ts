import { declareType } from '../library/declare';

/** Each run is of consecutive codes. */
const RUNS: Record<number, string> = {
  100: 'Continue SwitchingProtocols',
  200: 'OK Created Accepted NonAuthoritativeInformation NoContent ResetContent PartialContent',
  301: 'MovedPermanently Found SeeOther NotModified',
  307: 'TemporaryRedirect PermanentRedirect',
  400: 'BadRequest Unauthorized PaymentRequired Forbidden NotFound MethodNotAllowed NotAcceptable ProxyAuthenticationRequired RequestTimeout Conflict Gone LengthRequired PreconditionFailed RequestEntityTooLarge',
  415: 'UnsupportedMediaType',
  422: 'UnprocessableEntity Locked',
  429: 'TooManyRequests',
  500: 'InternalServerError NotImplemented BadGateway ServiceUnavailable GatewayTimeout',
};

const NAMES = new Map(
  Object.entries(RUNS).flatMap(([first, run]) =>
    run.split(' ').map((name, index) => [Number(first) + index, name] as const),
  ),
);

export function reasonPhrase(code: number): string | null {
  return NAMES.get(code)?.replace(/(?<=[a-z])(?=[A-Z])/g, ' ') ?? null;
}

export const statusCodeType = declareType(
  'System.Net',
  `enum HttpStatusCode { ${[...NAMES].map(([code, name]) => `${name} = ${code}`).join(', ')} }`,
);
