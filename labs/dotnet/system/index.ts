import type { TypeDeclaration } from '../library/declare';
import { arrayTypes } from './arrays';
import { bufferTypes } from './buffers';
import { consoleTypes } from './console';
import { convertType } from './convert';
import { cultureTypes } from './globalization/culture-types';
import { dateTimeTypes } from './date-time';
import { enumType } from './enums';
import { garbageTypes } from './garbage';
import { guidType } from './guid';
import { mathTypes } from './math';
import { numberTypes } from './numbers';
import { randomType } from './random';
import { spanTypes } from './spans';
import { stopwatchType } from './stopwatch';
import { charType } from './text/characters';
import { comparisonTypes } from './text/comparison';
import { encodingTypes } from './text/encoding';
import { stringBuilderType } from './text/string-builder';
import { stringTypes } from './text/strings';
import { timeSpanType } from './time-span';
import { tupleTypes } from './tuples';
import { regexTypes } from './text/regex';
import { timeProviderType } from './time-provider';
import { bigIntegerType } from './big-integer';
import { hashingTypes } from './hashing';
import { formattableStringTypes } from './formatting/formattable-string';
import { dateOnlyTypes } from './date-only';
import { versionType } from './version';
import { bitConverterType } from './bit-converter';

export const systemTypes: readonly TypeDeclaration[] = [
  ...numberTypes,
  charType,
  ...stringTypes,
  ...comparisonTypes,
  stringBuilderType,
  ...encodingTypes,
  enumType,
  ...arrayTypes,
  ...spanTypes,
  ...bufferTypes,
  ...tupleTypes,
  ...consoleTypes,
  ...mathTypes,
  convertType,
  bitConverterType,
  ...cultureTypes,
  ...garbageTypes,
  randomType,
  guidType,
  timeSpanType,
  ...dateTimeTypes,
  ...dateOnlyTypes,
  versionType,
  stopwatchType,
  timeProviderType,
  bigIntegerType,
  ...hashingTypes,
  ...formattableStringTypes,
  ...regexTypes,
];
