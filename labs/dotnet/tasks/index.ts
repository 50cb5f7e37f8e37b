import type { TypeDeclaration } from '../library/declare';

export const tasksTypes: readonly TypeDeclaration[] = [];
