import { DotnetObject, type Eventually, libraryType, operationCanceled } from '../../objects';
import type { Lease } from '../leaks';
import type { CancellationSource } from './source';

const TOKEN = libraryType('CancellationToken');

export interface Subscription {
  /** Removes a callback that has not started, and says whether there was one. It never blocks. */
  unregister(): boolean;
}

const NO_SUBSCRIPTION: Subscription = { unregister: () => false };

/** A source has one token object, so `===` compares tokens. */
export class TokenObject extends DotnetObject {
  constructor(readonly source: CancellationSource | null) {
    super(TOKEN);
  }

  get isCancellationRequested(): boolean {
    return this.source !== null && this.source.isRequested;
  }

  get canBeCanceled(): boolean {
    return this.source !== null;
  }

  throwIfCancellationRequested(): void {
    if (this.isCancellationRequested) throw operationCanceled(this);
  }

  /** For the library's own callbacks. One that comes after the cancellation is never called. */
  onCancel(callback: () => Eventually<unknown>, lease: Lease | null = null): Subscription {
    return this.source?.register(callback, lease) ?? NO_SUBSCRIPTION;
  }
}

export const NO_TOKEN = new TokenObject(null);
