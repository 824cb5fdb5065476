using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Scheduling;

namespace ChordalTools;

/// <summary>
/// A start for every row. Its value is that of the first objective, and its Graph has the rows at their new times.
/// </summary>
public sealed class ScheduleResult : GraphResult
{
    private readonly ScheduleAnswer _answer;

    internal ScheduleResult(ResultSummary summary, ScheduleAnswer answer)
        : base(summary) => _answer = answer;

    /// <summary>What was minimised first.</summary>
    public ScheduleObjective Minimize => _answer.Rules.Minimize;

    /// <summary>
    /// The objectives by rank. Times are in minutes, and End counts from the first start in the input.
    /// </summary>
    public IReadOnlyList<ObjectiveValue> Objectives => LazyList.Of(Outcome.Objectives ?? []);

    /// <summary>Every vertex with its new time, in input order.</summary>
    public IReadOnlyList<ScheduledRow> Rows => LazyList.Of(SourceGraph.VertexCount, RowAt);

    /// <summary>Those of the rows that move.</summary>
    public IReadOnlyList<ScheduledRow> Moved => LazyList.Of(MovedVertices.Length, i => RowAt(MovedVertices[i]));

    /// <summary>The last end; null where there are no rows, or one is still running.</summary>
    public object? End => LastRow is { } v && Timeline.OpenEnds?.Contains(true) != true ? RowAt(v).End : null;

    /// <summary>The times afterwards.</summary>
    internal Timeline Timeline => field ??= _answer.Move.Apply(SourceGraph.Timeline!);

    internal override object StoredAnswer => _answer;

    internal override string Headline
    {
        get
        {
            int Count(IEnumerable<int> vertices) => vertices.DistinctBy(Timeline.RowOf).Count();
            string rows = Wording.Count(Count(Indexes.All(SourceGraph.VertexCount)), "row");
            string moves = MovedVertices.Length == 0 ? $"Keep all {rows} as they are"
                : $"Move {Wording.Number(Count(MovedVertices))} of {rows}";
            return (Minimize, LastRow) switch
            {
                (ScheduleObjective.End, { } v) =>
                    $"{moves}, so that all have ended by {Timeline.TextAt(v, Timeline.Points![(2 * v) + 1])}.",
                (ScheduleObjective.Peak, _) when _answer.Rules.Load is { } load =>
                    $"{moves}, so that {load.Column} peaks at {Wording.Number(Value)}.",
                (ScheduleObjective.Peak, _) => $"{moves}, so that at most {Wording.Number(Value)} run at once.",
                _ when Value == Count(MovedVertices) => $"{moves}, so that every rule holds.",
                _ => $"{moves} (weight {Wording.Number(Value)}), so that every rule holds.",
            };
        }
    }

    private int[] MovedVertices =>
        field ??= [.. Enumerable.Range(0, SourceGraph.VertexCount).Where(v => !_answer.Move.Shifts[2 * v].IsZero)];

    private int? LastRow => Indexes.All(SourceGraph.VertexCount).Select(v => (int?)v)
        .MaxBy(v => Timeline.Points![(2 * v!.Value) + 1]);

    internal override Plan Describe(CancellationToken token) => new SchedulePlan(this, _answer, token);

    internal override string? FindFault(WorkContext context) => ScheduleChecker.FindFault(this, _answer, context);

    private protected override Graph BuildGraph() =>
        new(SourceGraph.Name, SourceGraph.VertexTable, ClashGraph.Of(Timeline, default), timeline: Timeline);

    private ScheduledRow RowAt(int v) => new(SourceGraph.VertexAt(v), Timeline, v, _answer.Move.Shifts[2 * v]);
}
