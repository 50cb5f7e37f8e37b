export { ArrayObject, arrayOf, newArray } from './arrays';
export { Box, box, nullableUnderlying, unbox } from './box';
export { type Callable, type Eventually, isRoutine, settle } from './calls';
export * from './casts';
export * from './delegates';
export { VirtualMember, declaredSlot, dispatch, virtualMember } from './dispatch';
export { Cell, DotnetObject, type Ref } from './dotnet-object';
export * from './exception';
export {
  arrayType,
  declaredType,
  genericType,
  hiddenType,
  libraryType,
  registerLibrary,
} from './library-types';
export * from './runtime-type';
export * from './sequences';
export type { Accessor, Slot } from './slot';
export { TupleObject, tupleOf } from './tuples';
export * from './values';
export { declareException } from './declarations/exceptions';
export { RangeObject } from './declarations/ranges';
export { TypeObject, typeObjectOf } from './declarations/reflection';
export { identityHash } from './identity';
export { construct } from './instantiation';
export * from './fields';
