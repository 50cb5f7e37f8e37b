import type { TypeDeclaration } from '../library/declare';

export const ioTypes: readonly TypeDeclaration[] = [];
