import { CancellationSource } from './source';
import type { TokenObject } from './token';

/** A linked source is one callback on each parent. Cancellation never travels the other way. */
export function linkedSource(parents: readonly TokenObject[]): CancellationSource {
  const api = 'CancellationTokenSource.Cancel';
  const linked = new CancellationSource();
  for (const { source } of parents) {
    if (source?.isRequested) linked.request(api);
    else if (source) linked.links.push(source.register(() => linked.cancel(api)));
  }
  return linked;
}
