namespace ChordalTools.Execution;

/// <summary>Which methods may run, and what each has cost and gained. Safe on any thread.</summary>
internal sealed class MethodLog(params IEnumerable<string> turnedOff)
{
    /// <summary>The environment variable in which the benchmark lists the methods to turn off, with commas.</summary>
    public const string TurnedOffVariable = "CHORDALTOOLS_WITHOUT";

    private readonly HashSet<string> _turnedOff = new(turnedOff, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, MethodTotals> _totals = [];

    /// <summary>The methods that have had a turn, by name.</summary>
    public MethodTotals[] Totals
    {
        get
        {
            lock (_totals)
            {
                return [.. _totals.Values.OrderBy(totals => totals.Name, StringComparer.OrdinalIgnoreCase)];
            }
        }
    }

    public static MethodLog FromEnvironment() =>
        new(Environment.GetEnvironmentVariable(TurnedOffVariable)?.Split(',', StringSplitOptions.TrimEntries) ?? []);

    public bool IsOn(string name) => !_turnedOff.Contains(name);

    public void Record(string name, long work, TimeSpan time, (bool Answer, bool Bound) gains)
    {
        lock (_totals)
        {
            MethodTotals old = _totals.GetValueOrDefault(name) ?? new(name, 0, 0, TimeSpan.Zero, 0, 0);
            _totals[name] = new(name, old.Turns + 1, old.Work + work, old.Time + time,
                old.BetterAnswers + (gains.Answer ? 1 : 0), old.BetterBounds + (gains.Bound ? 1 : 0));
        }
    }
}

/// <summary>A method's turns, the work that they were allowed, their time, and how many of them gained.</summary>
internal sealed record MethodTotals(
    string Name, int Turns, long Work, TimeSpan Time, int BetterAnswers, int BetterBounds)
{
    /// <summary>Its -Verbose line.</summary>
    public override string ToString() =>
        $"{Name}: {Wording.Count(Turns, "turn")}, {Wording.Number(Work)} steps allowed, "
        + $"{Wording.Number((long)Time.TotalMilliseconds)} ms; {Wording.Count(BetterAnswers, "better answer")}, "
        + $"{Wording.Count(BetterBounds, "better bound")}.";
}
