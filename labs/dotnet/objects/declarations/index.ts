import type { TypeDeclaration } from '../../library/declare';
import { argumentExceptionTypes } from './argument-exceptions';
import { attributeTypes } from './attributes';
import { compilerServiceTypes } from './compiler-services';
import { delegateTypes } from './delegate-types';
import { enumerableTypes } from './enumerables';
import { exceptionRootTypes } from './exception-members';
import { plainExceptionTypes } from './exceptions';
import { nullableType } from './nullable';
import { rangeTypes } from './ranges';
import { reflectionTypes } from './reflection';
import { rootTypes } from './roots';
import { tupleTypes } from './tuple-types';

/** The library types that the language itself rests on. */
export const languageTypes: readonly TypeDeclaration[] = [
  ...rootTypes,
  ...reflectionTypes,
  ...delegateTypes,
  ...enumerableTypes,
  nullableType,
  ...tupleTypes,
  ...rangeTypes,
  ...attributeTypes,
  ...compilerServiceTypes,
  ...exceptionRootTypes,
  ...argumentExceptionTypes,
  ...plainExceptionTypes,
];
