import { declareType, type TypeDeclaration } from '../library/declare';

export const TASKS = 'System.Threading.Tasks';

export const Status = {
  Created: 0,
  WaitingForActivation: 1,
  WaitingToRun: 2,
  Running: 3,
  WaitingForChildrenToComplete: 4,
  RanToCompletion: 5,
  Canceled: 6,
  Faulted: 7,
} as const;

export type StatusName = keyof typeof Status;

export const Creation = {
  None: 0,
  PreferFairness: 1,
  LongRunning: 2,
  AttachedToParent: 4,
  DenyChildAttach: 8,
  HideScheduler: 16,
  RunContinuationsAsynchronously: 64,
} as const;

export const ANY_CREATION_OPTION = Object.values<number>(Creation).reduce((all, option) => all | option);

export const Continuing = {
  ...Creation,
  LazyCancellation: 32,
  NotOnRanToCompletion: 0x10000,
  NotOnFaulted: 0x20000,
  NotOnCanceled: 0x40000,
  OnlyOnRanToCompletion: 0x60000,
  OnlyOnFaulted: 0x50000,
  OnlyOnCanceled: 0x30000,
  ExecuteSynchronously: 0x80000,
} as const;

export const Awaiting = {
  None: 0,
  ContinueOnCapturedContext: 1,
  SuppressThrowing: 2,
  ForceYielding: 4,
} as const;

function declareEnum(header: string, values: Readonly<Record<string, number>>): TypeDeclaration {
  const members = Object.entries(values).map(([name, value]) => `${name} = ${value}`);
  return declareType(TASKS, `${header} { ${members.join(', ')} }`);
}

export const optionTypes: readonly TypeDeclaration[] = [
  declareEnum('enum TaskStatus', Status),
  declareEnum('[Flags] enum TaskCreationOptions', Creation),
  declareEnum('[Flags] enum TaskContinuationOptions', Continuing),
  declareEnum('[Flags] enum ConfigureAwaitOptions', Awaiting),
];
