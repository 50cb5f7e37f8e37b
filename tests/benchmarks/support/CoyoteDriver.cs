// Tests one program, named by its namespace, and prints the figures as JSON.
using System.Diagnostics;
using System.Text.Json;
using Microsoft.Coyote;
using Microsoft.Coyote.SystematicTesting;

var main = Type.GetType($"{args[0]}.Program, Races")!.GetMethod("Main")!.CreateDelegate<Func<Task>>();
var schedules = uint.Parse(args[1]);
var seeds = uint.Parse(args[2]);

// A search that finds nothing takes seconds, so a bug that the first few seeds all miss is given up on.
const int Patience = 3;
uint tried = 0, found = 0;
while (tried < seeds && (found > 0 || tried < Patience))
{
    if (Test(Configure(schedules, tried++ * schedules)).NumOfFoundBugs > 0) found++;
}

Test(Configure(schedules / 10, 0).WithTestIterationsRunToCompletion());
var watch = Stopwatch.StartNew();
var report = Test(Configure(schedules, 0).WithTestIterationsRunToCompletion());
if (report.UncontrolledInvocations.Count > 0)
{
    throw new NotSupportedException($"Coyote does not control {string.Join(", ", report.UncontrolledInvocations)}.");
}
var rate = (report.NumOfExploredFairPaths + report.NumOfExploredUnfairPaths) / watch.Elapsed.TotalSeconds;
Console.WriteLine(JsonSerializer.Serialize(new { rate, tried, found, failed = report.NumOfFoundBugs > 0 }));

static Configuration Configure(uint iterations, uint seed) =>
    Configuration.Create().WithTestingIterations(iterations).WithRandomGeneratorSeed(seed).WithTelemetryEnabled(false);

TestReport Test(Configuration configuration)
{
    using var engine = TestingEngine.Create(configuration, main);
    engine.Run();
    return engine.TestReport;
}
