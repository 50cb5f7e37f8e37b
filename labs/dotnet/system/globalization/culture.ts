import { machine, RunLocal } from '../../kernel';
import { notModelled } from '../../library/not-modelled';
import { DotnetObject, exception, libraryType } from '../../objects';
import {
  CONVENTIONS,
  type Conventions,
  type DateConventions,
  INVARIANT_CONVENTIONS,
  type NumberConventions,
} from './conventions';

function checkWritable({ isReadOnly }: { readonly isReadOnly: boolean }): void {
  if (isReadOnly) throw exception('InvalidOperationException', 'Instance is read-only.');
}

/** A NumberFormatInfo or a DateTimeFormatInfo. */
export class FormatInfo<Values> extends DotnetObject {
  constructor(
    typeName: string,
    readonly values: Values,
    readonly isReadOnly: boolean,
  ) {
    super(libraryType(typeName));
  }

  set<Key extends keyof Values>(key: Key, value: Values[Key]): void {
    checkWritable(this);
    this.values[key] = value;
  }
}

export function specificName(name: string): string {
  return Object.keys(CONVENTIONS).find((each) => each.startsWith(`${name}-`)) ?? name;
}

function conventionsOf(name: string): Conventions | undefined {
  if (name === '') return INVARIANT_CONVENTIONS;
  const found = CONVENTIONS[specificName(name)];
  return found && !name.includes('-')
    ? { ...found, numbers: { ...found.numbers, CurrencySymbol: '¤' } }
    : found;
}

/** Any culture can be made, named and made current. Only formatting with one needs its conventions. */
export class Culture extends DotnetObject {
  private formats?: { numbers: FormatInfo<NumberConventions>; dates: FormatInfo<DateConventions> };

  constructor(
    readonly name: string,
    readonly isReadOnly = false,
    conventions = conventionsOf(name),
  ) {
    super(libraryType('CultureInfo'));
    this.formats = conventions && {
      numbers: new FormatInfo('NumberFormatInfo', { ...conventions.numbers }, isReadOnly),
      dates: new FormatInfo('DateTimeFormatInfo', { ...conventions.dates }, isReadOnly),
    };
  }

  get numberFormat(): FormatInfo<NumberConventions> {
    return this.formats?.numbers ?? this.refuse();
  }

  get dateFormat(): FormatInfo<DateConventions> {
    return this.formats?.dates ?? this.refuse();
  }

  replace(part: 'numbers' | 'dates', format: DotnetObject): void {
    checkWritable(this);
    this.formats = { ...(this.formats ?? this.refuse()), [part]: format };
  }

  clone(): Culture {
    return new Culture(
      this.name,
      false,
      this.formats && { numbers: this.formats.numbers.values, dates: this.formats.dates.values },
    );
  }

  private refuse(): never {
    return notModelled(`Formatting or parsing in the culture \`${this.name}\``);
  }
}

export const INVARIANT = new Culture('', true);

/** CurrentCulture or CurrentUICulture. Each is an AsyncLocal, so it flows across awaits and never back to a caller. */
class CultureSetting {
  readonly processDefault = new RunLocal<Culture | null>(() => null);

  get current(): Culture {
    return (
      (machine.thread.ambient.values.get(this) as Culture | undefined) ??
      this.processDefault.value ??
      INVARIANT
    );
  }
}

export const CULTURE = new CultureSetting();
export const UI_CULTURE = new CultureSetting();

/** A provider that has nothing to say of numbers, null among them, leaves them to the current culture. */
export function numbersOf(provider?: unknown): NumberConventions {
  if (provider instanceof FormatInfo && provider.type.name === 'NumberFormatInfo')
    return provider.values as NumberConventions;
  return (provider instanceof Culture ? provider : CULTURE.current).numberFormat.values;
}

export function datesOf(provider?: unknown): DateConventions {
  if (provider instanceof FormatInfo && provider.type.name === 'DateTimeFormatInfo')
    return provider.values as DateConventions;
  return (provider instanceof Culture ? provider : CULTURE.current).dateFormat.values;
}
