import type { TypeDeclaration } from '../library/declare';

export const systemTypes: readonly TypeDeclaration[] = [];
