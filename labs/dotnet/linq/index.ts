import type { TypeDeclaration } from '../library/declare';
import { asyncEnumerableTypes } from './async-enumerable';
import { enumerableTypes } from './enumerable';
import { groupingTypes } from './grouping';
import { parallelEnumerableTypes } from './parallel-enumerable';

export const linqTypes: readonly TypeDeclaration[] = [
  ...enumerableTypes,
  ...asyncEnumerableTypes,
  ...parallelEnumerableTypes,
  ...groupingTypes,
];
