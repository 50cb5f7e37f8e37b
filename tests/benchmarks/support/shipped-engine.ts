import { compileFunction } from 'node:vm';
import { buildSync } from 'esbuild';
import type { LanguageId } from '../../../labs/core/source';
import type { EngineRequest } from '../../../labs/hosts/protocol';
import { BUNDLING, ENTRIES } from '../../../scripts/site/bundles';

/** Loads the script that the site gives its worker, and asks it for reports as the page would. */
export function shippedEngine(language: LanguageId) {
  const entryPoints = [ENTRIES[`engine-${language}`]];
  const [{ text }] = buildSync({ ...BUNDLING, entryPoints, write: false }).outputFiles;
  let response;
  const port = { onmessage: null, postMessage: (message) => (response = message.response) };
  compileFunction(text, ['addEventListener'])((_, listen) => listen({ ports: [port] }));

  return (request: EngineRequest) => {
    port.onmessage({ data: request });
    if (response.status !== 'done') throw new Error(`The engine answered ${JSON.stringify(response)}`);
    return response.report;
  };
}
