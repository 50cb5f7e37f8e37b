import { compileCSharp } from '../../csharp/compile';
import { csharpLanguageService } from '../../csharp/service';
import { createEngine } from '../engine';
import { serveRequests } from './serve-requests';

serveRequests(createEngine({ csharp: { compile: compileCSharp, service: csharpLanguageService } }));
