// The command line straight from source, for work on the engine.
import { join } from 'node:path';
import { main } from '../labs/hosts/cli/main';

process.exitCode = await main(process.argv.slice(2), join(import.meta.dirname, '..'));
