import { isIP } from 'node:net';
import { join } from 'node:path';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_SCHEDULES, MOST_SCHEDULES, MOST_SEED } from '../../checker/search';
import { DEFAULT_SETTINGS, MOST_PROCESSORS } from '../../core/program';
import { RefusedProgram } from './ask';
import { checkCommand, exploreCommand, listCommand, runCommand, type Options } from './commands';
import { diagnosticJson, messageJson, printJson, refusalJson, type DiagnosisJson } from './json';
import { EXIT, Refusal } from './refusal';
import { serveSite, type ServeOptions } from './serve';

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

function hostName(text: string): string {
  if (isIP(text) !== 0 || /^[a-z\d]([a-z\d.-]*[a-z\d])?$/i.test(text)) return text;
  throw new InvalidArgumentError('It must be a host name or an IP address, with no scheme, port or path.');
}

const FLAGS = {
  json: new Option('--json', 'print one JSON document'),
  seed: new Option('--seed <N>', 'choose schedules and random values by this seed').argParser(
    wholeNumber(0, MOST_SEED),
  ),
  schedules: new Option(
    '--schedules <N>',
    `how many schedules to try (default: ${DEFAULT_SCHEDULES})`,
  ).argParser(wholeNumber(1, MOST_SCHEDULES)),
  // A schedule is one run, and carries its own seed and machine.
  schedule: new Option('--schedule <S>', 'replay this schedule').conflicts([
    'schedules',
    'seed',
    'processors',
    'uiThread',
    'longStalls',
  ]),
  processors: new Option(
    '--processors <N>',
    `.NET's processor count (default: ${DEFAULT_SETTINGS.processors})`,
  ).argParser(wholeNumber(1, MOST_PROCESSORS)),
  uiThread: new Option('--ui-thread', 'run the C# entry point on a UI thread'),
  longStalls: new Option('--long-stalls', 'let one thread stall for longer than any sleep'),
  port: new Option('--port <N>', 'the port; 0 picks a free one')
    .argParser(wholeNumber(0, 65535))
    .default(3000),
  host: new Option('--host <H>', 'the address to listen on; 0.0.0.0 serves a room')
    .argParser(hostName)
    .default('127.0.0.1'),
  room: new Option('--room <H>', 'the name or address to put in links and QR codes').argParser(hostName),
};

function defineCommands(root: string, finish: (status: number) => void): Command {
  const program = new Command('awaitable')
    .description('Runs async C# and TypeScript under many schedules, and serves the course.')
    .exitOverride()
    .showHelpAfterError('Add --help for usage.');
  const command = (usage: string, description: string, flags: (keyof typeof FLAGS)[]): Command =>
    flags.reduce(
      (defined, flag) => defined.addOption(FLAGS[flag]),
      program.command(usage).description(description),
    );
  const machine = ['processors', 'uiThread', 'longStalls'] as const;

  command('serve', 'serve the built site', ['port', 'host', 'room']).action(async (options: ServeOptions) => {
    await serveSite(join(root, 'out'), options);
  });
  command('run <file>', 'run a program once', ['seed', 'schedule', ...machine, 'json']).action(
    async (file: string, options: Options) => finish(await runCommand(file, options)),
  );
  command('explore <file>', 'list the outcomes of many runs', [
    'schedules',
    'seed',
    ...machine,
    'json',
  ]).action(async (file: string, options: Options) => finish(await exploreCommand(file, options)));
  command('check <slug> [file]', "check an answer to a lab, or the lab's starter", [
    'schedules',
    'seed',
    'schedule',
    'json',
  ]).action(async (slug: string, file: string | undefined, options: Options) =>
    finish(await checkCommand(root, slug, file, options)),
  );
  command('list', 'list the labs', ['json']).action((options: Options) => finish(listCommand(root, options)));
  return program;
}

function reasonsFor(fault: Error): DiagnosisJson[] {
  if (fault instanceof RefusedProgram) return fault.errors.map(diagnosticJson);
  if (fault instanceof Refusal) return [messageJson(fault.kind, fault.message)];
  if (fault instanceof CommanderError) return [messageJson('usage', fault.message)];
  return [
    messageJson('internal', `Awaitable itself failed, through no fault of your program: ${fault.message}`),
  ];
}

/** `root` is the package's folder, which holds the labs and the built site. Returns the exit status. */
export async function main(args: readonly string[], root: string): Promise<number> {
  // A reader that stops early, such as `head`, is no fault.
  process.stdout.on('error', (fault: NodeJS.ErrnoException) => {
    if (fault.code !== 'EPIPE') throw fault;
  });
  let status: number = EXIT.passed;
  try {
    await defineCommands(root, (finished) => (status = finished)).parseAsync(args, { from: 'user' });
    return status;
  } catch (fault) {
    if (fault instanceof CommanderError && fault.exitCode === 0) return EXIT.passed;
    const reasons = reasonsFor(fault as Error);
    if (fault instanceof RefusedProgram) console.error(fault.message);
    else if (!(fault instanceof CommanderError)) console.error(reasons[0].message);
    if (args.includes('--json')) printJson(refusalJson(args[0], reasons));
    return EXIT.refused;
  }
}
