import type { TypeDeclaration } from '../library/declare';
import { asyncEnumerableTypes } from './async-enumerable';
import { enumerableTypes } from './enumerable';
import { groupingTypes } from './grouping';

export const linqTypes: readonly TypeDeclaration[] = [
  ...enumerableTypes,
  ...asyncEnumerableTypes,
  ...groupingTypes,
];
