import { modelConsole } from './node/console';
import { BUILTIN_MODULES } from './node/modules';
import { modelPerformance } from './node/time';
import { GLOBAL_OBJECT_NAMES, GLOBALS } from './realm/globals';

export interface SurfaceGroup {
  /** `Globals`, an object such as `console`, or a module such as `node:events`. */
  readonly name: string;
  readonly members: readonly string[];
}

function group(name: string, members: readonly string[]): SurfaceGroup {
  return { name, members: [...members].sort((a, b) => a.localeCompare(b, 'en')) };
}

/** The classes that the model implements itself, and whose members a reader is likely to look for. */
const ASYNC_CLASSES = ['Promise', 'AbortController', 'AbortSignal'];

function classGroup(name: string): SurfaceGroup {
  const constructor = GLOBALS[name] as { prototype: object };
  const members = [constructor, constructor.prototype].flatMap((owner) => Object.getOwnPropertyNames(owner));
  return group(
    name,
    members.filter((member) => !Object.hasOwn(Function.prototype, member) && member !== 'prototype'),
  );
}

/** What a program may use, read from the model itself, for a reference page to list. */
export function listSurface(): SurfaceGroup[] {
  return [
    group('Globals', [...Object.keys(GLOBALS), ...GLOBAL_OBJECT_NAMES]),
    ...ASYNC_CLASSES.map(classGroup),
    group('console', Object.keys(modelConsole)),
    group('performance', Object.keys(modelPerformance)),
    ...[...BUILTIN_MODULES].map(([name, module]) => group(`node:${name}`, Object.keys(module))),
  ];
}
