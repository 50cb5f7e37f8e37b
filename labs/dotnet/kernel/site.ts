import type { SourcePosition, SourceRole } from '../../core/source';

/** A line of the program. The compiler makes one for each line, and every run shares them. */
export interface Site {
  readonly position: SourcePosition;
  readonly role: SourceRole;
  /** The same on every host, so that a chooser can tell lines apart. */
  readonly id: number;
  /** The last run that reached it. */
  reachedIn: number;
}

export interface MethodInfo {
  readonly label: string;
  readonly role: SourceRole | 'library';
}

const FILE_BUCKETS = 251;
const roles = new WeakMap<SourcePosition, SourceRole>();

export function createSite(file: string, line: number, role: SourceRole): Site {
  let bucket = 0;
  // A learner's file goes by many names, and a schedule must not depend on which.
  if (role !== 'learner') for (const unit of file) bucket = (bucket * 31 + unit.charCodeAt(0)) % FILE_BUCKETS;
  const position = { file, line };
  roles.set(position, role);
  return { position, role, id: line * FILE_BUCKETS + bucket, reachedIn: 0 };
}

/** The innermost of a stack's lines that is the learner's, or else the scenario's, or else anyone's. */
export function bestPosition(positions: readonly (SourcePosition | null)[]): SourcePosition | null {
  const known = positions.filter((position) => position !== null);
  const firstOf = (role: SourceRole): SourcePosition | undefined =>
    known.find((position) => roles.get(position) === role);
  return firstOf('learner') ?? firstOf('scenario') ?? known[0] ?? null;
}
