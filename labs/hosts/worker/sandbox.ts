import type { EngineRequest } from '../protocol';

/** A running copy of the engine. */
export interface Sandbox {
  send(request: EngineRequest): void;
  terminate(): void;
}

export interface SandboxListener {
  /** The message is untrusted: learner code runs on the other side. */
  onMessage(message: unknown): void;
  onCrash(reason: string): void;
}

export type SandboxStarter = (engineSource: string, listener: SandboxListener) => Sandbox;

/** The worker inherits this policy and the frame's opaque origin, so it has no network and none of the site's storage. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script>
  onmessage = ({ source, data, ports: [requests, faults] }) => {
    if (source !== parent) return;
    try {
      const worker = new Worker(URL.createObjectURL(new Blob([data], { type: 'text/javascript' })));
      worker.onerror = (event) => {
        event.preventDefault();
        faults.postMessage(event.message || 'The browser would not start its worker.');
      };
      worker.postMessage(null, [requests]);
    } catch (error) {
      faults.postMessage(String(error));
    }
  };
</script>`;

/** A sandboxed frame cannot load anything from the site, so the engine goes in as text. */
export const startSandbox: SandboxStarter = (engineSource, listener) => {
  const requests = new MessageChannel();
  const faults = new MessageChannel();
  requests.port1.onmessage = ({ data }) => listener.onMessage(data);
  requests.port1.onmessageerror = () => listener.onCrash('Its answer could not be read.');
  faults.port1.onmessage = ({ data }) => listener.onCrash(String(data));

  const frame = document.createElement('iframe');
  frame.setAttribute('sandbox', 'allow-scripts');
  frame.title = 'Engine';
  frame.hidden = true;
  frame.srcdoc = FRAME;
  const handOver = (): void =>
    frame.contentWindow?.postMessage(engineSource, '*', [requests.port2, faults.port2]);
  frame.addEventListener('load', handOver, { once: true });
  document.body.append(frame);

  return {
    send: (request) => requests.port1.postMessage(request),
    terminate() {
      for (const { port1 } of [requests, faults]) {
        port1.onmessage = null;
        port1.close();
      }
      // A worker ends with the document that owns it, even in the middle of a loop.
      frame.remove();
    },
  };
};
