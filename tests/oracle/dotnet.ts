import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { VS_THREADING } from '../../components/playground/real-project';
import { DEFAULT_SETTINGS } from '../../labs/core/program';
import type { ObservedOutcome, RealFile, RealProgram } from './outcome';
import { execute, ORACLE_CACHE, type Exit } from './process';

const IMPLICIT_USINGS = [
  '',
  '.Collections.Generic',
  '.IO',
  '.Linq',
  '.Net.Http',
  '.Threading',
  '.Threading.Tasks',
];

export const GLOBAL_USINGS = IMPLICIT_USINGS.map((name) => `global using System${name};`).join('\n');

const RUNTIME_CONFIG = {
  runtimeOptions: {
    tfm: 'net10.0',
    framework: { name: 'Microsoft.NETCore.App', version: '10.0.0' },
  },
};

const VS_THREADING_PROJECT = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <CopyLocalLockFileAssemblies>true</CopyLocalLockFileAssemblies>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <ItemGroup><PackageReference Include="${VS_THREADING.name}" Version="${VS_THREADING.version}" /></ItemGroup>
</Project>`;

export interface DotnetSdk {
  version: string;
  /** Holds csc.dll and the Microsoft.CodeAnalysis assemblies. */
  roslyn: string;
  /** Holds the reference assemblies of the class library. */
  references: string;
}

function locateSdk(): DotnetSdk | null {
  let listing: string;
  try {
    listing = execFileSync('dotnet', ['--list-sdks'], { encoding: 'utf8' });
  } catch {
    return null;
  }
  const [, version, folder] = [...listing.matchAll(/^(10\.\S+) \[(.*)\]/gm)].at(-1) ?? [];
  if (!version) return null;
  const packs = join(dirname(folder), 'packs/Microsoft.NETCore.App.Ref');
  const pack = readdirSync(packs).findLast((name) => name.startsWith('10.'));
  return {
    version,
    roslyn: join(folder, version, 'Roslyn/bincore'),
    references: join(packs, pack, 'ref/net10.0'),
  };
}

let located: DotnetSdk | null | undefined;

/** Null on a machine without the .NET 10 SDK. */
export function findDotnet(): DotnetSdk | null {
  if (located === undefined) located = locateSdk();
  return located;
}

export function assembliesIn(folder: string, prefix = ''): string[] {
  const names = readdirSync(folder).filter((name) => name.startsWith(prefix) && name.endsWith('.dll'));
  return names.map((name) => join(folder, name));
}

/** Fetches the real vs-threading package on first use. */
export function vsThreadingAssemblies(): string[] {
  const project = join(ORACLE_CACHE, 'vs-threading');
  const built = join(project, 'built');
  if (!existsSync(join(built, 'Microsoft.VisualStudio.Threading.dll'))) {
    mkdirSync(project, { recursive: true });
    writeFileSync(join(project, 'fetch.csproj'), VS_THREADING_PROJECT);
    execFileSync('dotnet', ['build', '--disable-build-servers', '-o', built], { cwd: project });
  }
  return assembliesIn(built, 'Microsoft.VisualStudio');
}

export interface CompilerMessage {
  severity: 'error' | 'warning';
  code: string;
  file: string | null;
  line: number | null;
  message: string;
}

export interface DotnetBuild {
  /** Null if the compiler refused the program. */
  assembly: string | null;
  messages: CompilerMessage[];
}

function parseMessages(text: string): CompilerMessage[] {
  const pattern = /^(?:(.+?)\((\d+),\d+\): )?(error|warning) (CS\d+): (.*)$/gm;
  return [...text.matchAll(pattern)].map(([, file, line, severity, code, message]) => ({
    severity: severity as CompilerMessage['severity'],
    code,
    file: file ?? null,
    line: line ? Number(line) : null,
    message,
  }));
}

/** Compiles as a new console project's Debug build would, by calling the SDK's compiler directly. */
export async function compileWithRoslyn(
  files: RealFile[],
  extraReferences: string[] = [],
): Promise<DotnetBuild> {
  const sdk = findDotnet();
  if (!sdk) throw new Error('The .NET 10 SDK is not on PATH.');
  const folder = join(
    ORACLE_CACHE,
    'built',
    createHash('sha256').update(JSON.stringify(files)).digest('hex'),
  );
  const usesVsThreading = files.some(({ text }) => text.includes('Microsoft.VisualStudio.Threading'));
  const libraries = [...extraReferences, ...(usesVsThreading ? vsThreadingAssemblies() : [])];
  const sources = [...files, { name: 'ImplicitUsings.g.cs', text: GLOBAL_USINGS }];

  mkdirSync(folder, { recursive: true });
  for (const { name, text } of sources) writeFileSync(join(folder, name), text);
  for (const library of libraries) {
    // Overwriting an assembly that another run has mapped kills that run with a bus error.
    const copy = join(folder, basename(library));
    if (!existsSync(copy)) copyFileSync(library, copy);
  }
  writeFileSync(join(folder, 'program.runtimeconfig.json'), JSON.stringify(RUNTIME_CONFIG));

  const flags =
    '-shared -keepalive:120 -nologo -nullable:enable -define:DEBUG;TRACE -features:FileBasedProgram';
  const references = [...assembliesIn(sdk.references), ...libraries].map((path) => `-r:${path}`);
  const names = sources.map(({ name }) => name);
  const entry = names.includes('UiThreadHost.cs') ? ['-main:UiThreadHost'] : [];
  const command = [
    join(sdk.roslyn, 'csc.dll'),
    ...flags.split(' '),
    '-out:program.dll',
    ...entry,
    ...references,
    ...names,
  ];
  const { stdout, stderr, code } = await execute('dotnet', command, { cwd: folder });
  const messages = parseMessages(stdout);
  if (code !== 0 && messages.length === 0) throw new Error(`The C# compiler failed: ${stdout}${stderr}`);
  return { assembly: code === 0 ? join(folder, 'program.dll') : null, messages };
}

export function runAssembly(
  assembly: string,
  { watchdog = 120_000, processors = DEFAULT_SETTINGS.processors, args = [] as string[] } = {},
): Promise<Exit> {
  const env = {
    ...process.env,
    DOTNET_PROCESSOR_COUNT: String(processors),
    DOTNET_EnableDiagnostics: '0',
    TZ: 'UTC',
    // The invariant culture, but still with ICU's order of strings, as on a developer's machine.
    LC_ALL: 'C',
  };
  return execute('dotnet', [assembly, ...args], { timeout: watchdog, env, cwd: dirname(assembly) });
}

function observe({ stdout: output, stderr, timedOut }: Exit): ObservedOutcome {
  if (timedOut) return { ending: 'hang', output };
  const assertion = /Process terminated\.\nAssertion failed\.?\n((?! {3}at ).*)?/i.exec(stderr);
  if (assertion) return { ending: 'expectation', detail: assertion[1] ?? '', output };
  const exception = /Unhandled exception\. (?:[\w.`+]*[.+])?(\w+)|Process terminated\.|Stack overflow/.exec(
    stderr,
  );
  return exception ? { ending: 'exception', detail: exception[1], output } : { ending: 'finished', output };
}

export async function buildForDotnet(files: RealFile[], processors?: number): Promise<RealProgram> {
  const { assembly, messages } = await compileWithRoslyn(files);
  if (!assembly) {
    const errors = messages.filter(({ severity }) => severity === 'error');
    throw new Error(
      errors.map(({ file, line, code, message }) => `${file}:${line} ${code} ${message}`).join('\n'),
    );
  }
  return { run: async (watchdog) => observe(await runAssembly(assembly, { watchdog, processors })) };
}
