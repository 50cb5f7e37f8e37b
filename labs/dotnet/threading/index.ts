import type { TypeDeclaration } from '../library/declare';
import { monitorTypes } from './monitor';
import { synchronizationContextTypes } from './synchronization-context';

export const threadingTypes: readonly TypeDeclaration[] = [...monitorTypes, ...synchronizationContextTypes];
