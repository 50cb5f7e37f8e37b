import type { TypeDeclaration } from '../library/declare';
import { asyncResultTypes } from './apm/async-result';
import { eventArgsTypes } from './apm/event-args';
import { asyncEnumerableTypes } from './awaiting/async-enumerable-types';
import { awaiterTypes } from './awaiting/awaiter-types';
import { reusableSourceTypes } from './awaiting/reusable-source';
import { valueTaskTypes } from './awaiting/value-task-types';
import { cancellationTypes } from './cancellation/token-types';
import { channelTypes } from './channels/channel-types';
import { completionSourceTypes } from './completion-source';
import { dataflowTypes } from './dataflow/dataflow-types';
import { optionTypes } from './options';
import { parallelTypes } from './parallel/parallel-types';
import { periodicTimerType } from './periodic-timer';
import { progressTypes } from './progress';
import { factoryTypes } from './scheduling/factory';
import { schedulerPairType } from './scheduling/scheduler-pair';
import { schedulerTypes } from './scheduling/scheduler-types';
import { semaphoreSlimType } from './semaphore-slim';
import { taskTypes } from './task-types';
import { asyncLazyTypes } from './vs-threading/async-lazy';
import { extensionTypes } from './vs-threading/extensions';
import { signalTypes } from './vs-threading/signals';
import { methodBuilderTypes } from './awaiting/method-builders';

export { beginFromTask, endFromTask } from './apm/async-result';
export { asyncEnumerator, asyncIterable, yieldAsync } from './awaiting/async-iterator';
export { runAsync } from './awaiting/async-method';
export { awaitCustom, awaitValue } from './awaiting/awaitable';
export { runWithBuilder } from './awaiting/task-like';
export type { ValueTaskObject } from './awaiting/value-task';
export { handlerAdded, handlerRemoved } from './leaks';
export { runOnPool } from './scheduling/starting';
export { TaskObject } from './task';
export { awaitMain } from './waiting';

export const tasksTypes: readonly TypeDeclaration[] = [
  ...taskTypes,
  ...optionTypes,
  ...completionSourceTypes,
  ...factoryTypes,
  ...schedulerTypes,
  schedulerPairType,
  ...awaiterTypes,
  ...methodBuilderTypes,
  ...valueTaskTypes,
  ...reusableSourceTypes,
  ...asyncEnumerableTypes,
  ...cancellationTypes,
  semaphoreSlimType,
  ...asyncResultTypes,
  ...eventArgsTypes,
  ...progressTypes,
  periodicTimerType,
  ...channelTypes,
  ...dataflowTypes,
  ...parallelTypes,
  ...extensionTypes,
  ...asyncLazyTypes,
  ...signalTypes,
];
