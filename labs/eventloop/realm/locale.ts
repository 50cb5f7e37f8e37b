import type { Callback } from '../kernel/values';
import { LOCALE, now, TIME_ZONE } from '../node/time';

/** `toLocaleString` in the model's locale, so that a run prints the same on every device. */
export function inModelLocale(
  original: Callback,
  receiver: unknown,
  [locale = LOCALE, options]: unknown[],
): unknown {
  return original.call(receiver, locale, options);
}

/** The host's own would read the real clock and the device's time zone. */
class VirtualDateTimeFormat extends Intl.DateTimeFormat {
  constructor(locale: Intl.LocalesArgument = LOCALE, options?: Intl.DateTimeFormatOptions) {
    super(locale, { timeZone: TIME_ZONE, ...options });
    const { format } = this;
    Object.defineProperty(this, 'format', { value: (date: Date | number = now()) => format(date) });
  }

  override formatToParts(date: Date | number = now()): Intl.DateTimeFormatPart[] {
    return super.formatToParts(date);
  }
}

/** It can be called without `new`, which a class cannot. */
export const ModelDateTimeFormat: unknown = new Proxy(VirtualDateTimeFormat, {
  apply: (target, _, args) => Reflect.construct(target, args),
});
