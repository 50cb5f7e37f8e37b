import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { createJiti } from 'jiti';
import type { Lab, LabDefinition } from '../checker/lab';
import { decodeSource } from '../core/decode-source';
import type { LanguageId, SourceFile } from '../core/source';

const SCENARIO_NAMES: Record<LanguageId, string> = { csharp: 'Scenario.cs', typescript: 'scenario.ts' };
const DEMO_NAMES: Record<LanguageId, string> = { csharp: 'Demo.cs', typescript: 'demo.ts' };

/** `root` is the folder that holds labs/. */
export function labFolder(slug: string, root = process.cwd()): string {
  return join(root, 'labs', 'exercises', slug);
}

export function listLabSlugs(root = process.cwd()): string[] {
  const slugs = readdirSync(labFolder('', root)).filter((slug) =>
    existsSync(join(labFolder(slug, root), 'lab.ts')),
  );
  return slugs.sort();
}

export function readLabSource(path: string): string {
  if (!existsSync(path)) throw new Error(`${path} is missing.`);
  const decoded = decodeSource(readFileSync(path));
  if (!decoded.ok) throw new Error(`${path}: ${decoded.reason}`);
  return decoded.text;
}

export function loadLab(slug: string, root = process.cwd()): Lab {
  const folder = labFolder(slug, root);
  const definitionPath = join(folder, 'lab.ts');
  const source = readLabSource(definitionPath);
  const jiti = createJiti(definitionPath, { moduleCache: false });
  const { default: definition } = jiti.evalModule(source, { filename: definitionPath }) as {
    default: LabDefinition;
  };

  const extension = extname(definition.fileName);
  const language = extension === '.cs' ? 'csharp' : 'typescript';
  const read = (part: string): string => readLabSource(join(folder, part + extension));
  const props = definition.props.map((name): SourceFile => {
    return { name, text: readLabSource(join(root, 'labs', 'props', language, name)), role: 'prop' };
  });
  const scenario: SourceFile = { name: SCENARIO_NAMES[language], text: read('scenario'), role: 'scenario' };
  return {
    ...definition,
    slug,
    language,
    starter: read('starter'),
    solution: read('solution'),
    world: [scenario, ...props],
    demoScenario: definition.demo && { name: DEMO_NAMES[language], text: read('demo'), role: 'scenario' },
  };
}
