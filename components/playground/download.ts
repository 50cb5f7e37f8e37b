import { strToU8, zipSync } from 'fflate';
import { saveFile } from '@/components/ui/save-file';
import { COURSES } from '@/content/courses';
import type { Job } from '@/labs/hosts/protocol';
import { realProject } from './real-project';

/** Returns a sentence on how to run what was saved. */
export function download(job: Job, archiveName: string): string {
  const { files, command } = realProject(job);
  const entries = Object.entries(files);
  const how = `run “${command}” with ${COURSES[job.language].runtime}.`;
  if (entries.length === 1) {
    // As text, some browsers would add .txt to the name.
    saveFile(...entries[0], 'application/octet-stream');
    return `Downloaded ${entries[0][0]}. In its folder, ${how}`;
  }
  const contents = [...entries, ['README.md', `In this folder, ${how}\n`]].map(([name, text]) => [
    name,
    strToU8(text),
  ]);
  saveFile(`${archiveName}.zip`, new Uint8Array(zipSync(Object.fromEntries(contents))), 'application/zip');
  return `Downloaded ${archiveName}.zip. Unpack it and ${how}`;
}
