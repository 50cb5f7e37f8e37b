import { collectionsTypes } from '../collections';
import { ioTypes } from '../io';
import { linqTypes } from '../linq';
import { registerLibrary } from '../objects';
import { languageTypes } from '../objects/declarations';
import { systemTypes } from '../system';
import { tasksTypes } from '../tasks';
import { threadingTypes } from '../threading';
import type { TypeDeclaration } from './declare';
import { componentTypes } from '../component-model';
import { jsonTypes } from '../json';
import { webTypes } from '../web';
import { diagnosticsTypes } from '../diagnostics';

export const libraryDeclarations: readonly TypeDeclaration[] = [
  ...languageTypes,
  ...systemTypes,
  ...collectionsTypes,
  ...linqTypes,
  ...ioTypes,
  ...threadingTypes,
  ...tasksTypes,
  ...componentTypes,
  ...diagnosticsTypes,
  ...jsonTypes,
  ...webTypes,
];

registerLibrary(libraryDeclarations);
