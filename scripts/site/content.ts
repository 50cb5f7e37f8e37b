import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { dataFolder, programDataPath, REFERENCE_DATA_PATH } from '../../content/addresses';
import { BUILT_CONTENT } from '../../content/built';
import { buildRelease } from '../../content/deployment';
import { buildContent } from '../../content/pipeline/build-content';
import { ContentError } from '../../content/pipeline/problems';
import { listReference } from '../../content/pipeline/reference';
import { createEngine } from '../../labs/hosts/engine';
import { loadLanguage } from '../../labs/hosts/load-language';

function writeJson(path: string, value: unknown): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(value));
}

/** Checks and runs the content, and writes what the pages and the playground read. False if it has mistakes. */
export async function writeContent(only?: readonly string[]): Promise<boolean> {
  const engine = createEngine({
    csharp: await loadLanguage('csharp'),
    typescript: await loadLanguage('typescript'),
  });
  try {
    const { site, programs } = buildContent(engine, only);
    writeJson(BUILT_CONTENT, site);
    const folder = `public${dataFolder(buildRelease())}`;
    rmSync(dirname(folder), { recursive: true, force: true });
    for (const program of programs) writeJson(folder + programDataPath(program.id), program);
    writeJson(folder + REFERENCE_DATA_PATH, listReference());
    return true;
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    console.error(error.message);
    return false;
  }
}
