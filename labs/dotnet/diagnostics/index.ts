import type { TypeDeclaration } from '../library/declare';
import { activityType } from './activity';
import { debugTypes } from './debug';
import { metricsTypes } from './metrics';

export const diagnosticsTypes: readonly TypeDeclaration[] = [activityType, ...debugTypes, ...metricsTypes];
