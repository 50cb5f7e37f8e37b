import { expect, test } from 'vitest';
import { libraryDeclarations } from '../library';
import { arrayType, declaredType, intType, libraryType, objectType, stringType, unknownType } from '.';

test('every library type resolves its bases and interfaces, and descends from object', () => {
  const orphans = libraryDeclarations
    .map(declaredType)
    .filter(({ lineage }) => !lineage.includes(objectType));
  expect(orphans.map(({ name }) => name)).toEqual([]);
});

test('types are interned', () => {
  expect(libraryType('List', libraryType('Int32'))).toBe(libraryType('List', intType));
  expect(arrayType(intType)).not.toBe(arrayType(intType, 2));
});

test('variance applies to reference types only', () => {
  const objects = libraryType('IEnumerable', objectType);
  expect(arrayType(stringType).isSubtypeOf(objects)).toBe(true);
  expect(arrayType(intType).isSubtypeOf(objects)).toBe(false);
  expect(libraryType('Action', objectType).isSubtypeOf(libraryType('Action', stringType))).toBe(true);
  expect(libraryType('Action', stringType).isSubtypeOf(libraryType('Action', objectType))).toBe(false);
});

test('an argument that is not known fits any, but the rest of the type must still fit', () => {
  expect(libraryType('List', unknownType).isSubtypeOf(libraryType('IEnumerable', intType))).toBe(true);
  expect(libraryType('List', unknownType).isSubtypeOf(libraryType('Queue', intType))).toBe(false);
});
