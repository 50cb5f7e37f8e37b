import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PREDEFINED_SYMBOLS } from '../../../labs/csharp/syntax/lexer/directives';
import {
  assembliesIn,
  compileWithRoslyn,
  findDotnet,
  GLOBAL_USINGS,
  runAssembly,
  vsThreadingAssemblies,
} from '../dotnet';

export interface RealMember {
  name: string;
  signature: string;
  /** Of a method or indexer: each one's type, after `ref` or `out` if it has one. */
  parameters: string[] | null;
  isExtension: boolean;
}

export interface RealType {
  /** As reflection spells it. */
  name: string;
  kind: string;
  /** Its base class and all its interfaces. */
  supertypes: string[];
  members: RealMember[];
}

export interface RealTree {
  isValid: boolean;
  nodes: [kind: string, start: number, end: number, value: string | null][];
}

export interface RealDiagnostic {
  severity: 'error' | 'warning';
  code: string;
  line: number | null;
}

let built: Promise<string> | undefined;

async function buildProbe(): Promise<string> {
  const names = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.cs'));
  const files = names.map((name) => ({ name, text: readFileSync(join(import.meta.dirname, name), 'utf8') }));
  const libraries = ['', '.CSharp'].map((part) =>
    join(findDotnet().roslyn, `Microsoft.CodeAnalysis${part}.dll`),
  );
  const { assembly, messages } = await compileWithRoslyn(files, libraries);
  if (!assembly)
    throw new Error(messages.map(({ file, line, message }) => `${file}:${line} ${message}`).join('\n'));
  return assembly;
}

async function ask<T>(question: string, sources: string[], libraries: string[] = []): Promise<T> {
  if (!findDotnet()) throw new Error('The .NET 10 SDK is not on PATH.');
  const assembly = await (built ??= buildProbe());
  const references = [...assembliesIn(findDotnet().references), ...libraries];
  const folder = mkdtempSync(join(tmpdir(), 'roslyn-probe-'));
  const [request, answer] = ['request.json', 'answer.json'].map((name) => join(folder, name));
  try {
    writeFileSync(
      request,
      JSON.stringify({ question, sources, references, symbols: PREDEFINED_SYMBOLS, usings: GLOBAL_USINGS }),
    );
    const { code, stderr } = await runAssembly(assembly, { args: [request, answer], watchdog: 280_000 });
    if (code !== 0) throw new Error(`The Roslyn probe failed: ${stderr}`);
    return JSON.parse(readFileSync(answer, 'utf8'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The class library and vs-threading. */
export function realTypes(): Promise<RealType[]> {
  return ask(
    'api',
    [],
    vsThreadingAssemblies().filter((path) => path.endsWith('Threading.dll')),
  );
}

export function realTrees(sources: string[]): Promise<RealTree[]> {
  return ask('trees', sources);
}

/** Each source is compiled as a program of its own. */
export function realDiagnostics(sources: string[]): Promise<RealDiagnostic[][]> {
  return ask('diagnostics', sources);
}
