import { LIMITS } from '../../core/limits';
import { ExceptionObject } from '../objects/exception';
import { failOverflow, reportUnhandled } from './diagnoses/crash';
import { Frame } from './frame';
import { type Machine, RUN_ENDED } from './machine';
import { sendTo, SUSPEND, throwInto } from './routine';
import type { VirtualThread } from './thread';

/** The runtime's own frames lie between the program's, and do not count as nested calls. */
const MOST_FRAMES = LIMITS.callDepth.most * 8;

/** Runs threads, as the scheduler picks them, until the process ends. */
export function runThreads(machine: Machine): void {
  try {
    while (!machine.ended) runThread(machine, machine.scheduler.next());
  } catch (thrown) {
    if (thrown !== RUN_ENDED) throw thrown;
  }
}

/** Drives one thread's stack of generators until it blocks, ends or is switched out. */
function runThread(machine: Machine, thread: VirtualThread): void {
  const { trace, scheduler } = machine;
  let frame = thread.top as Frame;
  let value = thread.inFlight;
  let thrown: ExceptionObject | null = null;
  thread.inFlight = undefined;
  machine.thread = thread;
  machine.frame = frame;
  if (!thread.begun) {
    thread.begun = true;
    trace?.began();
  }

  for (;;) {
    let returned = false;
    try {
      const result = thrown ? throwInto.call(frame.routine, thrown) : sendTo.call(frame.routine, value);
      thrown = null;
      if (machine.ended) return;
      if (result.done) {
        value = result.value;
        returned = true;
      } else if (result.value === undefined) {
        value = undefined;
        if (thread.state !== 'running' || scheduler.hasDecided || machine.synchronise()) return;
        continue;
      } else if (result.value === SUSPEND) {
        value = SUSPEND;
      } else {
        const callee = result.value instanceof Frame ? result.value : new Frame(result.value);
        callee.parent = frame;
        callee.depth = frame.depth + 1;
        callee.calls = frame.method ? frame.calls + 1 : frame.calls;
        machine.frame = thread.top = frame = callee;
        value = undefined;
        if (callee.calls > LIMITS.callDepth.most || callee.depth > MOST_FRAMES) failOverflow();
        if (trace && callee.method) trace.entered(callee);
        continue;
      }
    } catch (error) {
      if (!(error instanceof ExceptionObject) || machine.ended) throw error;
      thrown = error;
      error.passThrough(frame);
      trace?.threw(error, error.type.name, frame);
    }

    const { parent, method } = frame;
    if (trace && method) trace.left();
    if (parent) {
      frame.parent = null;
      machine.frame = thread.top = frame = parent;
      // Library code counts on running undisturbed, except across a call into the program.
      if (returned && method && method.role !== 'library' && machine.compute()) {
        thread.inFlight = value;
        return;
      }
    } else if (thrown) {
      machine.frame = thread.top = frame = new Frame(reportUnhandled(thrown));
      thrown = null;
    } else {
      return machine.threads.retire(thread);
    }
  }
}
