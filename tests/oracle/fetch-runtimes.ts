import { findDotnet, vsThreadingAssemblies } from './dotnet';
import { node24 } from './node';

/** Runs once before the live tests, which would otherwise race to install into the same folders. */
export default function fetchRuntimes(): void {
  node24();
  if (findDotnet()) vsThreadingAssemblies();
}
