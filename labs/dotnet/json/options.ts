import type { listOf } from '../collections/list';
import { notModelled } from '../library/not-modelled';
import { DotnetObject, libraryType, type RuntimeType, type TypeShape } from '../objects';

class NamingPolicy extends DotnetObject {
  constructor(readonly convert: (name: string) => string) {
    super(libraryType('JsonNamingPolicy'));
  }
}

const separatedBy = (separator: string): NamingPolicy =>
  new NamingPolicy((name) =>
    name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, separator).toLowerCase(),
  );

export const NAMING_POLICIES = {
  CamelCase: new NamingPolicy((name) =>
    name.replace(/^[A-Z](?:[A-Z]*(?![a-z]))?/, (start) => start.toLowerCase()),
  ),
  SnakeCaseLower: separatedBy('_'),
  KebabCaseLower: separatedBy('-'),
};

export class JsonOptions extends DotnetObject {
  isIndented = false;
  ignoresCase: boolean;
  naming: NamingPolicy | null;
  ignoreCondition = 0;
  converters: ReturnType<typeof listOf> | null = null;

  /** The defaults for the web also read a number from a string. */
  constructor(readonly isForWeb = false) {
    super(libraryType('JsonSerializerOptions'));
    this.ignoresCase = isForWeb;
    this.naming = isForWeb ? NAMING_POLICIES.CamelCase : null;
  }

  /** JsonStringEnumConverter is the only converter that a program can make. */
  get namesEnums(): boolean {
    return this.converters?.elements().next().done === false;
  }

  nameOf({ name, jsonName }: TypeShape['properties'][number]): string {
    return jsonName ?? this.naming?.convert(name) ?? name;
  }
}

export const PLAIN_OPTIONS = new JsonOptions();
export const WEB_OPTIONS = new JsonOptions(true);

/** The library types that are JSON numbers, and those that are JSON strings. */
export const NUMBERS = /^System\.(S?Byte|U?Int\d+|Single|Double|Decimal)$/;
export const TEXTS = /^System\.(String|Char|Guid|DateTime|DateTimeOffset|TimeSpan|Uri)$/;

export function refuseType(type: RuntimeType): never {
  return notModelled(`\`JsonSerializer\` on \`${type.fullName}\``);
}
