// Runs every benchmark in turn, several times over, and prints each result as a line of JSON.
using System;
using System.Diagnostics;
using System.IO;
using System.Linq;
using System.Text.Json;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

const int Rounds = 11;

// Iterations are short and the fastest counts, so that other work on the machine matters little.
var job = Job.ShortRun
    .WithIterationTime(TimeInterval.FromMilliseconds(1))
    .WithIterationCount(80)
    .WithGcForce(false)
    .WithEvaluateOverhead(false)
    .WithToolchain(InProcessEmitToolchain.Instance);
var config = ManualConfig.CreateEmpty()
    .AddJob(job)
    .AddDiagnoser(MemoryDiagnoser.Default)
    .AddLogger(NullLogger.Instance)
    .WithOptions(ConfigOptions.DisableLogFile)
    .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "artifacts"));

// So short a job does not give the JIT compiler the time to reach its last tier.
var benchmarks = typeof(Program).Assembly.GetTypes()
    .SelectMany(type => type.GetMethods())
    .Where(method => method.IsDefined(typeof(BenchmarkAttribute), inherit: false))
    .Select(method => method.CreateDelegate<Func<int>>(Activator.CreateInstance(method.DeclaringType!)))
    .ToList();
while (Process.GetCurrentProcess().TotalProcessorTime.TotalSeconds < 8)
{
    benchmarks.ForEach(benchmark => benchmark());
}

for (var round = 0; round < Rounds; round++)
{
    var reports = BenchmarkRunner.Run(typeof(Program).Assembly, config).SelectMany(summary => summary.Reports).ToList();
    foreach (var report in reports)
    {
        Console.WriteLine(JsonSerializer.Serialize(new
        {
            race = report.BenchmarkCase.Descriptor.Type.Name,
            runner = report.BenchmarkCase.Descriptor.WorkloadMethod.Name,
            nanoseconds = report.ResultStatistics!.Min,
            bytes = report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase),
        }));
    }
}
