/** How each modelled culture writes numbers and dates, as .NET reads them from ICU on Linux. */

export interface NumberConventions {
  NumberDecimalSeparator: string;
  NumberGroupSeparator: string;
  NumberDecimalDigits: number;
  CurrencyDecimalSeparator: string;
  CurrencyGroupSeparator: string;
  CurrencyDecimalDigits: number;
  CurrencySymbol: string;
  /** In these three, `n` stands for the digits and `$` for the currency symbol. */
  currency: string;
  negativeCurrency: string;
  percent: string;
  /** Percentages keep these when a program changes those of numbers. */
  readonly usual: readonly [decimal: string, group: string, digits: number];
  infinity: string;
}

export interface DateConventions {
  ShortDatePattern: string;
  LongDatePattern: string;
  ShortTimePattern: string;
  LongTimePattern: string;
  MonthDayPattern: string;
  YearMonthPattern: string;
  AMDesignator: string;
  PMDesignator: string;
  months: readonly string[];
  shortMonths: readonly string[];
  /** The short names in a format that also has the day of the month. */
  shortMonthsWithDay: readonly string[];
  days: readonly string[];
  shortDays: readonly string[];
}

export interface Conventions {
  readonly numbers: NumberConventions;
  readonly dates: DateConventions;
}

/** `money` is the symbol and the two currency patterns. */
function numbers(
  decimal: string,
  group: string,
  money: string,
  percent: string,
  digits = 3,
): NumberConventions {
  const [symbol, currency, negativeCurrency = `-${currency}`] = money.split('|');
  return {
    NumberDecimalSeparator: decimal,
    NumberGroupSeparator: group,
    NumberDecimalDigits: digits,
    CurrencyDecimalSeparator: decimal,
    CurrencyGroupSeparator: group,
    CurrencyDecimalDigits: symbol === '￥' ? 0 : 2,
    CurrencySymbol: symbol,
    currency,
    negativeCurrency,
    percent,
    usual: [decimal, group, digits],
    infinity: '∞',
  };
}

/** A number in place of a list is how many letters of each full name to keep. */
function names(full: string, short: string | number): [string[], string[]] {
  const list = full.split(' ');
  return [list, typeof short === 'string' ? short.split(' ') : list.map((name) => name.slice(0, short))];
}

type Names = ReturnType<typeof names>;

/** `patterns` is the short date, long date, short time, month and day, year and month, and any designators. */
function dates(
  patterns: string,
  [months, shortMonths]: Names,
  [days, shortDays]: Names,
  withDay?: string,
): DateConventions {
  const [shortDate, longDate, time, monthDay, yearMonth, am = 'AM', pm = 'PM'] = patterns.split('|');
  return {
    ShortDatePattern: shortDate,
    LongDatePattern: longDate,
    ShortTimePattern: time,
    LongTimePattern: time.replace('mm', 'mm:ss'),
    MonthDayPattern: monthDay,
    YearMonthPattern: yearMonth,
    AMDesignator: am,
    PMDesignator: pm,
    months,
    shortMonths,
    shortMonthsWithDay: withDay?.split(' ') ?? shortMonths,
    days,
    shortDays,
  };
}

const MONTHS = names(
  'January February March April May June July August September October November December',
  3,
);
const DAYS = names('Sunday Monday Tuesday Wednesday Thursday Friday Saturday', 3);
const JAPANESE_MONTHS = MONTHS[0].map((_, index) => `${index + 1}月`);

export const INVARIANT_CONVENTIONS: Conventions = {
  numbers: { ...numbers('.', ',', '¤|$n|($n)', 'n %', 2), infinity: 'Infinity' },
  dates: dates('MM/dd/yyyy|dddd, dd MMMM yyyy|HH:mm|MMMM dd|yyyy MMMM', MONTHS, DAYS),
};

/** The first of each language is also its neutral culture, but for the currency. */
export const CONVENTIONS: Readonly<Partial<Record<string, Conventions>>> = {
  'en-US': {
    numbers: numbers('.', ',', '$|$n', 'n%'),
    dates: dates('M/d/yyyy|dddd, MMMM d, yyyy|h:mm\u202ftt|MMMM d|MMMM yyyy', MONTHS, DAYS),
  },
  'en-GB': {
    numbers: numbers('.', ',', '£|$n', 'n%'),
    dates: dates(
      'dd/MM/yyyy|dddd, d MMMM yyyy|HH:mm|d MMMM|MMMM yyyy|am|pm',
      [MONTHS[0], MONTHS[1].with(8, 'Sept')],
      DAYS,
    ),
  },
  'de-DE': {
    numbers: numbers(',', '.', '€|n $', 'n %'),
    dates: dates(
      'dd.MM.yyyy|dddd, d. MMMM yyyy|HH:mm|d. MMMM|MMMM yyyy',
      names('Januar Februar März April Mai Juni Juli August September Oktober November Dezember', 3),
      names('Sonntag Montag Dienstag Mittwoch Donnerstag Freitag Samstag', 2),
      'Jan. Feb. März Apr. Mai Juni Juli Aug. Sept. Okt. Nov. Dez.',
    ),
  },
  'fr-FR': {
    numbers: numbers(',', '\u202f', '€|n $', 'n %'),
    dates: dates(
      'dd/MM/yyyy|dddd d MMMM yyyy|HH:mm|d MMMM|MMMM yyyy',
      names(
        'janvier février mars avril mai juin juillet août septembre octobre novembre décembre',
        'janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.',
      ),
      names('dimanche lundi mardi mercredi jeudi vendredi samedi', 'dim. lun. mar. mer. jeu. ven. sam.'),
    ),
  },
  'es-ES': {
    numbers: numbers(',', '.', '€|n $', 'n %'),
    dates: dates(
      "d/M/yyyy|dddd, d 'de' MMMM 'de' yyyy|H:mm|d 'de' MMMM|MMMM 'de' yyyy|a.\u00a0m.|p.\u00a0m.",
      names(
        'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
        'ene feb mar abr may jun jul ago sept oct nov dic',
      ),
      names('domingo lunes martes miércoles jueves viernes sábado', 3),
    ),
  },
  'it-IT': {
    numbers: numbers(',', '.', '€|n $', 'n%'),
    dates: dates(
      'dd/MM/yyyy|dddd d MMMM yyyy|HH:mm|d MMMM|MMMM yyyy',
      names(
        'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
        3,
      ),
      names('domenica lunedì martedì mercoledì giovedì venerdì sabato', 3),
    ),
  },
  'ja-JP': {
    numbers: numbers('.', ',', '￥|$n', 'n%'),
    dates: dates(
      'yyyy/MM/dd|yyyy年M月d日dddd|H:mm|M月d日|yyyy年M月|午前|午後',
      [JAPANESE_MONTHS, JAPANESE_MONTHS],
      names('日曜日 月曜日 火曜日 水曜日 木曜日 金曜日 土曜日', 1),
    ),
  },
};
