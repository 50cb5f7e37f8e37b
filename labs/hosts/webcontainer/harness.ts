import type { FileSystemTree } from '@webcontainer/api';
import type { Progress } from '../../checker/reports';
import type { EngineRequest } from '../protocol';
import { flatTree } from './supervise';

export const HARNESS_FILE = 'harness.cjs';
export const RESPONSE_FILE = 'response.json';

/**
 * Plays the page's part for the worker's own engine bundle, so that both hosts run the same bytes.
 * The answer goes through a file, because the terminal merges, wraps and decorates what is printed.
 */
const HARNESS = `
const fs = require('node:fs');
const request = JSON.parse(fs.readFileSync('request.json', 'utf8'));
request.job.files.forEach((file, index) => (file.text = fs.readFileSync('sources/' + index, 'utf8')));
const { stringify } = JSON;
const port = {
  postMessage({ progress, response }) {
    if (response) fs.writeFileSync('${RESPONSE_FILE}', stringify(response));
    else process.stdout.write('<progress ' + progress.done + '/' + progress.total + '>\\n');
  },
};
globalThis.addEventListener = (_, listen) => listen({ ports: [port] });
require('./engine.cjs');
port.onmessage({ data: request });
`;

export function harnessFiles(engineSource: string, request: EngineRequest): FileSystemTree {
  const { job } = request;
  const withoutTexts = {
    ...request,
    job: { ...job, files: job.files.map(({ name, role }) => ({ name, role })) },
  };
  return {
    ...flatTree([
      [HARNESS_FILE, HARNESS],
      ['engine.cjs', engineSource],
      ['request.json', JSON.stringify(withoutTexts)],
    ]),
    sources: { directory: flatTree(job.files.map(({ text }, index) => [String(index), text])) },
  };
}

/** Picks the harness's progress out of terminal text, which can be split anywhere. */
export function createProgressReader(): (chunk: string) => Progress | null {
  let unread = '';
  return (chunk) => {
    unread += chunk;
    const latest = [...unread.matchAll(/<progress (\d+)\/(\d+)>/g)].at(-1);
    unread = unread.slice(latest ? latest.index + latest[0].length : -100);
    return latest ? { done: Number(latest[1]), total: Number(latest[2]) } : null;
  };
}
