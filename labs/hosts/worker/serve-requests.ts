import type { Progress } from '../../checker/reports';
import type { Engine } from '../engine';
import type { EngineRequest, EngineResponse } from '../protocol';

/** What the worker says about the one request that it is working on. */
type WorkerMessage = { readonly progress: Progress } | { readonly response: EngineResponse };

const PROGRESS_MILLISECONDS = 80;

/** Runs inside the worker. Its first message brings the port to the page, which stays out of learner code's reach. */
export function serveRequests(engine: Engine): void {
  const now = Date.now;
  const listen = ({ ports: [port] }: MessageEvent): void => {
    const send: (message: WorkerMessage) => void = port.postMessage.bind(port);
    port.onmessage = ({ data }: MessageEvent<EngineRequest>) => {
      let reported = now();
      const response = engine(data, (progress) => {
        if (now() - reported < PROGRESS_MILLISECONDS) return;
        reported = now();
        send({ progress });
      });
      send({ response });
    };
  };
  addEventListener('message', listen, { once: true });
}
