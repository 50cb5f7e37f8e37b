import type { TypeDeclaration } from '../library/declare';
import { backgroundWorkerTypes } from './background-worker';
import { notificationTypes } from './notifications';
import { observableCollectionTypes } from './observable-collection';
import { asyncOperationTypes } from './async-operation';
import { componentType } from './component';

export const componentTypes: readonly TypeDeclaration[] = [
  componentType,
  ...asyncOperationTypes,
  ...backgroundWorkerTypes,
  ...notificationTypes,
  ...observableCollectionTypes,
];
