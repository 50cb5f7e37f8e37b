import type { TypeDeclaration } from '../library/declare';

export const linqTypes: readonly TypeDeclaration[] = [];
