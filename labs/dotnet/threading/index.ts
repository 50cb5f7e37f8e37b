import type { TypeDeclaration } from '../library/declare';

export const threadingTypes: readonly TypeDeclaration[] = [];
