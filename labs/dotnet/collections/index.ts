import type { TypeDeclaration } from '../library/declare';

export const collectionsTypes: readonly TypeDeclaration[] = [];
