import { noteExit } from '../diagnoses/fair-play';
import { machine } from '../kernel/current';
import { CallbackJob } from '../kernel/job';
import { writeError } from './console';
import { requireCallback } from './errors';
import { announceWarning, emitExit, exitState, processEvents } from './process-events';
import { uptimeMilliseconds } from './time';

function hrtimeBigint(): bigint {
  return BigInt(Math.round(uptimeMilliseconds('process.hrtime') * 1e6));
}

function hrtime([seconds, nanoseconds] = [0, 0]): [number, number] {
  const elapsed = Number(hrtimeBigint()) - seconds * 1e9 - nanoseconds;
  return [Math.floor(elapsed / 1e9), elapsed % 1e9];
}

function stream(write: (text: string) => void): object {
  return {
    isTTY: undefined,
    write(text: unknown, done?: unknown): boolean {
      write(String(text));
      if (typeof done === 'function') machine.loop.queueTick(new CallbackJob('write', requireCallback(done)));
      return true;
    },
  };
}

function emitWarning(given: unknown, type?: string | { type?: string; code?: string }, code?: string): void {
  const options = typeof type === 'object' ? type : { type, code };
  const fields = { name: options.type ?? 'Warning', ...(options.code && { code: options.code }) };
  const warning = given instanceof Error ? given : Object.assign(new Error(String(given)), fields);
  writeError(String(warning));
  announceWarning(warning);
}

export const modelProcess = Object.assign(processEvents(), {
  env: {},
  argv: ['node', 'program'],
  version: 'v24.0.0',
  versions: { node: '24.0.0' },
  platform: 'linux',
  pid: 1,
  stdout: stream((text) => machine.write(text)),
  stderr: stream(writeError),
  hrtime: Object.assign(hrtime, { bigint: hrtimeBigint }),
  uptime: (): number => uptimeMilliseconds('process.uptime') / 1000,
  emitWarning,
  nextTick(callback: unknown, ...args: unknown[]): void {
    machine.loop.queueTick(new CallbackJob('process.nextTick', requireCallback(callback), args));
  },
  exit(code?: unknown): never {
    noteExit();
    const at = machine.blame();
    if (code !== undefined) machine.slot(exitState).code = Number(code);
    emitExit();
    machine.exit = { code: machine.slot(exitState).code ?? 0, at };
    machine.narrator?.say('end', 'process.exit ends the process at once, whatever is still queued.');
    return machine.halt(null);
  },
});

Object.defineProperty(modelProcess, 'exitCode', {
  enumerable: true,
  get: () => machine.slot(exitState).code,
  set(code: number | undefined) {
    Object.assign(machine.slot(exitState), { code, at: machine.blame() });
  },
});
