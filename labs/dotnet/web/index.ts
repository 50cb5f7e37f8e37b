import type { TypeDeclaration } from '../library/declare';
import { clientTypes } from './client';
import { headerTypes } from './headers';
import { jsonContentTypes } from './json-content';
import { messageTypes } from './messages';
import { statusCodeType } from './status-codes';
import { uriTypes } from './uri';
import { socketErrorTypes } from './socket-errors';

export const webTypes: readonly TypeDeclaration[] = [
  ...uriTypes,
  statusCodeType,
  ...headerTypes,
  ...messageTypes,
  ...clientTypes,
  ...jsonContentTypes,
  ...socketErrorTypes,
];
