import { collectionsTypes } from '../collections';
import { ioTypes } from '../io';
import { linqTypes } from '../linq';
import { systemTypes } from '../system';
import { tasksTypes } from '../tasks';
import { threadingTypes } from '../threading';
import type { TypeDeclaration } from './declare';

export const libraryDeclarations: readonly TypeDeclaration[] = [
  ...systemTypes,
  ...collectionsTypes,
  ...linqTypes,
  ...ioTypes,
  ...threadingTypes,
  ...tasksTypes,
];
