import { createContext, Script } from 'node:vm';
import type { Program } from '../../core/program';
import type { Language } from '../engine';

const context = createContext({ work: null });
const doWork = new Script('work()');

/**
 * Ends any one run that outlasts `seconds`, even inside a native call such as a regular expression,
 * which none of the model's own limits can see. The run then throws, after `onTimeout` has been told.
 */
export function withWatchdog({ compile }: Language, seconds: number, onTimeout: () => void): Language {
  const watched = (program: Program): Program => ({
    run(...args) {
      context.work = () => program.run(...args);
      try {
        return doWork.runInContext(context, { timeout: seconds * 1000 });
      } catch (fault) {
        if ((fault as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') onTimeout();
        throw fault;
      }
    },
  });
  return {
    compile(files) {
      const { program, diagnostics } = compile(files);
      return { program: program && watched(program), diagnostics };
    },
  };
}
