import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execute, ORACLE_CACHE } from '../../oracle/process';
import { requireDotnet } from './dotnet-run';

const VERSION = '1.7.11';
const TOOL = join(ORACLE_CACHE, 'coyote-tool');
const env = { ...process.env, DOTNET_ROLL_FORWARD: 'Major', COYOTE_CLI_TELEMETRY_OPTOUT: '1' };

export interface Variant {
  /** Also its namespace. */
  name: string;
  text: string;
}

interface CoyoteFigures {
  /** Schedules a second. */
  rate: number;
  /** Whether any of the timed schedules failed. */
  failed: boolean;
  /** Seeds. */
  tried: number;
  found: number;
}

function project(outputType: string, references = ''): string {
  return `<Project Sdk="Microsoft.NET.Sdk">
    <PropertyGroup>
      <OutputType>${outputType}</OutputType>
      <TargetFramework>net10.0</TargetFramework>
      <!-- A later C# picks the span overload of Task.WhenAll, which Coyote does not control. -->
      <LangVersion>12</LangVersion>
      <ImplicitUsings>enable</ImplicitUsings>
      <Nullable>enable</Nullable>
      <NuGetAudit>false</NuGetAudit>
    </PropertyGroup>
    <ItemGroup><PackageReference Include="Microsoft.Coyote" Version="${VERSION}" />${references}</ItemGroup>
  </Project>`;
}

async function succeed(command: string, args: string[], cwd: string): Promise<string> {
  const { stdout, stderr, code } = await execute(command, args, { cwd, env });
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${stdout}${stderr}`);
  return stdout;
}

/** Builds and rewrites the programs once, and fetches Coyote from NuGet on first use. */
export async function coyoteFor(variants: Variant[]) {
  requireDotnet();
  const files = {
    'Races/Races.csproj': project('Library'),
    'Driver/Driver.csproj': project('Exe', '<ProjectReference Include="../Races/Races.csproj" />'),
    'Driver/Driver.cs': readFileSync(join(import.meta.dirname, 'CoyoteDriver.cs'), 'utf8'),
  };
  for (const { name, text } of variants)
    files[`Races/${name}.cs`] = text.replace('public static class', `namespace ${name};\n$&`);
  const folder = join(
    ORACLE_CACHE,
    'coyote',
    createHash('sha256').update(JSON.stringify(files)).digest('hex'),
  );

  if (!existsSync(join(folder, 'ready'))) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    if (!existsSync(TOOL))
      await succeed(
        'dotnet',
        ['tool', 'install', 'Microsoft.Coyote.CLI', '--version', VERSION, '--tool-path', TOOL],
        folder,
      );
    await succeed('dotnet', ['build', 'Driver', '--disable-build-servers', '-o', 'built'], folder);
    await succeed(join(TOOL, 'coyote'), ['rewrite', 'built/Races.dll'], folder);
    writeFileSync(join(folder, 'ready'), '');
  }
  return async ({ name }: Variant, schedules: number, seeds: number): Promise<CoyoteFigures> => {
    const printed = await succeed(
      'dotnet',
      ['built/Driver.dll', name, String(schedules), String(seeds)],
      folder,
    );
    return JSON.parse(printed.trim().split('\n').at(-1));
  };
}
