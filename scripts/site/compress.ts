import { readFile, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import pMap from 'p-map';
import { listFiles } from './built-files';

const COMPRESSIBLE = /\.(html|js|css|json|svg|xml|ttf)$/;

/** The highest qualities save about a tenth more, and take tens of times as long. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } };

/** Writes .gz and .br beside each file that is worth it, for servers that send them as they are. */
export async function compressFiles(folder: string): Promise<void> {
  const paths = listFiles(folder)
    .filter((file) => COMPRESSIBLE.test(file))
    .map((file) => join(folder, file));
  await pMap(
    paths,
    async (path) => {
      const bytes = await readFile(path);
      await writeFile(`${path}.gz`, await promisify(gzip)(bytes));
      await writeFile(`${path}.br`, await promisify(brotliCompress)(bytes, BROTLI));
    },
    { concurrency: availableParallelism() },
  );
}
