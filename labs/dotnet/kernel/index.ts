export { type Ambient, captureAmbient, DEFAULT_AMBIENT, runWithAmbient } from './ambient';
export { AsyncCall } from './async-call';
export { block, INFINITE, WaitQueue } from './blocking';
export { machine, RunLocal } from './current';
export { Deque } from './deque';
export { Frame, shown } from './frame';
export type { LoopWatch } from './loops';
export type { Machine } from './machine';
export type { WorkItem } from './pool';
export { type Routine, SUSPEND } from './routine';
export { bestPosition, createSite, type MethodInfo, type Site } from './site';
export { VirtualThread, type WaitStyle } from './thread';
export type { Timer } from './timers';
export {
  type Dependence,
  type Party,
  postedTo,
  queuedOnPool,
  SignalHistory,
  type Waitable,
} from './waitable';
