import type { TypeDeclaration } from '../library/declare';
import { backgroundWorkerTypes } from './background-worker';
import { notificationTypes } from './notifications';
import { observableCollectionTypes } from './observable-collection';

export const componentTypes: readonly TypeDeclaration[] = [
  ...backgroundWorkerTypes,
  ...notificationTypes,
  ...observableCollectionTypes,
];
