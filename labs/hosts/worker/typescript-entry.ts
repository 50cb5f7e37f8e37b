import { compileTypeScript } from '../../typescript/compile';
import { createEngine } from '../engine';
import { serveRequests } from './serve-requests';

serveRequests(createEngine({ typescript: { compile: compileTypeScript } }));
