// Usage: ChordalTools.Benchmarks [suite ...] [--case text] [--without method,method].
// Build the module first; ./build.ps1 Benchmark does both.
string[] wanted = [.. args.TakeWhile(argument => !argument.StartsWith("--", StringComparison.Ordinal))];

// The shells that the suites start inherit the variable.
Environment.SetEnvironmentVariable(ChordalTools.Execution.MethodLog.TurnedOffVariable, Option("--without"));
Suite[] all =
[
    .. typeof(Suite).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(Suite)) && !type.IsAbstract)
        .Select(type => (Suite)Activator.CreateInstance(type)!)
        .OrderBy(suite => suite.Name, StringComparer.Ordinal),
];
if (wanted.Except(all.Select(suite => suite.Name), StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine(
        $"There is no suite '{unknown}'. The suites are {string.Join(", ", all.Select(suite => suite.Name))}.");
    return 2;
}

var bench = new Bench(Option("--case") ?? "");
foreach (Suite suite in all.Where(IsWanted))
{
    bench.Run(suite);
}

return bench.FailedSuites == 0 ? 0 : 1;

string? Option(string name) => args.SkipWhile(argument => argument != name).ElementAtOrDefault(1);

bool IsWanted(Suite suite) =>
    wanted.Length == 0 ? !suite.IsOnRequest : wanted.Contains(suite.Name, StringComparer.OrdinalIgnoreCase);
