import type { ExceptionObject } from '../objects';
import { NO_TOKEN, type TokenObject } from './cancellation/token';

/** How a task ended. */
export type Outcome =
  | { readonly kind: 'succeeded'; readonly value: unknown }
  | { readonly kind: 'faulted'; readonly exceptions: readonly ExceptionObject[] }
  | { readonly kind: 'canceled'; readonly token: TokenObject; readonly exception: ExceptionObject | null };

export const DONE: Outcome = { kind: 'succeeded', value: null };

export function succeeded(value: unknown): Outcome {
  return { kind: 'succeeded', value };
}

export function faulted(exceptions: readonly ExceptionObject[]): Outcome {
  return { kind: 'faulted', exceptions };
}

export function canceled(token: TokenObject = NO_TOKEN, exception: ExceptionObject | null = null): Outcome {
  return { kind: 'canceled', token, exception };
}

export function isCancellation(exception: ExceptionObject): boolean {
  return exception.is('OperationCanceledException');
}

export function tokenOf(exception: ExceptionObject): TokenObject {
  return (exception.token as TokenObject | null) ?? NO_TOKEN;
}

/** The rule of an async method: any OperationCanceledException cancels it, whatever the token. */
export function thrownOutcome(exception: ExceptionObject): Outcome {
  return isCancellation(exception) ? canceled(tokenOf(exception), exception) : faulted([exception]);
}
