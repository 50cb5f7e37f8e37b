import { DotnetObject, exception, type ExceptionObject, libraryType, type RuntimeType } from '../objects';

export const CAMEL_CASE = new DotnetObject(libraryType('JsonNamingPolicy'));

export class JsonOptions extends DotnetObject {
  isIndented = false;
  ignoresCase: boolean;
  naming: DotnetObject | null;

  /** The defaults for the web also read a number from a string. */
  constructor(readonly isForWeb = false) {
    super(libraryType('JsonSerializerOptions'));
    this.ignoresCase = isForWeb;
    this.naming = isForWeb ? CAMEL_CASE : null;
  }

  nameOf(property: string): string {
    return this.naming
      ? property.replace(/^[A-Z](?:[A-Z]*(?![a-z]))?/, (start) => start.toLowerCase())
      : property;
  }
}

export const PLAIN_OPTIONS = new JsonOptions();
export const WEB_OPTIONS = new JsonOptions(true);

/** The library types that are JSON numbers, and those that are JSON strings. */
export const NUMBERS = /^System\.(S?Byte|U?Int\d+|Single|Double|Decimal)$/;
export const TEXTS = /^System\.(String|Char|Guid|DateTime|DateTimeOffset|TimeSpan|Uri)$/;

export function notModelled(type: RuntimeType): ExceptionObject {
  return exception('NotSupportedException', `The model of JsonSerializer does not support ${type.fullName}.`);
}
