import type { Job } from '@/labs/hosts/protocol';

export const VS_THREADING = { name: 'Microsoft.VisualStudio.Threading.Only', version: '18.12.1' };

/** Runs the program's own entry point under a single-threaded context, as a desktop app would. */
const UI_THREAD_HOST = `using System.Collections.Concurrent;
using System.Reflection;

sealed class UiThreadHost : SynchronizationContext
{
    readonly BlockingCollection<Action> _messages = new();
    readonly Thread _thread = Thread.CurrentThread;

    public override SynchronizationContext CreateCopy() => this;

    public override void Post(SendOrPostCallback callback, object? state) => _messages.Add(() => callback(state));

    public override void Send(SendOrPostCallback callback, object? state)
    {
        var work = new Task(() => callback(state));
        if (Thread.CurrentThread == _thread) work.RunSynchronously();
        else _messages.Add(work.RunSynchronously);
        work.GetAwaiter().GetResult();
    }

    static int Main(string[] args)
    {
        var host = new UiThreadHost();
        SetSynchronizationContext(host);
        var main = typeof(UiThreadHost).Assembly.GetTypes()
            .Where(type => type != typeof(UiThreadHost))
            .SelectMany(type => type.GetMethods(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .First(method => method.Name is "Main" or "<Main>$");
        object?[] arguments = main.GetParameters().Length == 0 ? [] : [args];
        var result = main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        if (result is not Task task) return result as int? ?? 0;

        task.ContinueWith(_ => host._messages.Add(() => { }), TaskScheduler.Default);
        while (!task.IsCompleted) host._messages.Take()();
        task.GetAwaiter().GetResult();
        return (task as Task<int>)?.Result ?? 0;
    }
}
`;

export interface RealProject {
  readonly files: Readonly<Record<string, string>>;
  /** What runs it, in the folder that holds the files. */
  readonly command: string;
}

function projectFile(uiThread: boolean, usesVsThreading: boolean): string {
  const reference = `<PackageReference Include="${VS_THREADING.name}" Version="${VS_THREADING.version}" />`;
  return [
    '<Project Sdk="Microsoft.NET.Sdk">',
    '  <PropertyGroup>',
    '    <OutputType>Exe</OutputType>',
    '    <TargetFramework>net10.0</TargetFramework>',
    '    <ImplicitUsings>enable</ImplicitUsings>',
    '    <Nullable>enable</Nullable>',
    '    <Features>FileBasedProgram</Features>',
    ...(uiThread ? ['    <StartupObject>UiThreadHost</StartupObject>'] : []),
    '  </PropertyGroup>',
    ...(usesVsThreading ? ['  <ItemGroup>', `    ${reference}`, '  </ItemGroup>'] : []),
    '</Project>\n',
  ].join('\n');
}

/** The program as .NET 10 or Node 24 would want it: its one file where that is enough, or else a project. */
export function realProject({ language, files, settings }: Job): RealProject {
  const sources = Object.fromEntries(files.map(({ name, text }) => [name, text]));
  const entry = (files.find(({ role }) => role === 'scenario') ?? files[0]).name;
  if (language === 'typescript') {
    // Unless told otherwise, Node runs a file with no import or export as CommonJS, in another order.
    const manifest = !entry.endsWith('.mjs') && { 'package.json': '{ "type": "module" }\n' };
    return { files: { ...sources, ...manifest }, command: `node ${entry}` };
  }
  const { uiThread = false } = settings;
  const usesVsThreading = files.some(({ text }) => text.includes('Microsoft.VisualStudio.Threading'));
  if (files.length === 1 && !uiThread && !usesVsThreading) {
    return { files: sources, command: `dotnet run ${entry} -p:PublishAot=false` };
  }
  return {
    files: {
      ...sources,
      ...(uiThread && { 'UiThreadHost.cs': UI_THREAD_HOST }),
      'Program.csproj': projectFile(uiThread, usesVsThreading),
    },
    command: 'dotnet run',
  };
}
