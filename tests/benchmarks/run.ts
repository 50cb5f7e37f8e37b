import { cpus, loadavg } from 'node:os';

const MEASURES = {
  'edit-to-output': () => import('./edit-to-output'),
  'edit-to-verdict': () => import('./edit-to-verdict'),
  coyote: () => import('./coyote'),
  'lab-bugs': () => import('./lab-bugs'),
  scrubbing: () => import('./scrubbing'),
  scaling: () => import('./scaling'),
  'tab-memory': () => import('./tab-memory'),
};

const known = Object.keys(MEASURES);
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
for (const name of names) {
  console.log(`\n${name} (load ${loadavg()[0].toFixed(1)})`);
  try {
    const { measure } = await MEASURES[name]();
    await measure();
  } catch (error) {
    console.error(`Not measured: ${error.message}`);
    process.exitCode = 1;
  }
}
