using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.VertexSets;

namespace ChordalTools.Output;

internal sealed record AssertionOptions(
    bool Edgeless, GraphClass[]? Classes, int? MaxClique, (string Column, string[] Values)? Coloring)
{
    public int? MinCover { get; init; }

    public LoadLimit[] MaxLoad { get; init; } = [];
}

/// <summary>The checks of Assert-Graph on one graph. It gathers all failures, in words for a test report.</summary>
internal sealed class Assertions(Graph graph, WorkContext context)
{
    // Enough to work through, and few enough to leave a test report readable.
    private const int MaxBreaches = 50, MaxNames = 10;

    private readonly List<string> _failures = [];
    private readonly SortedSet<int> _offenders = [];
    private string? _undecided;

    private string Subject => graph.Name.Length == 0 ? "the graph" : $"'{graph.Name}'";

    /// <summary>Null only where every check is known to hold.</summary>
    public ChordalToolsException? FindFailure(AssertionOptions checks)
    {
        if (checks.MinCover is { } cover)
        {
            RequireCover(cover);
        }

        if (graph.VertexCount == 0)
        {
            return Verdict();
        }

        if (checks.Edgeless && graph.EdgeCount > 0)
        {
            FailOnPairs(
                $"Expected no clash in {Subject}",
                graph.EdgeCount,
                GraphEdge.List(graph, null, context.Token).Select(edge => (edge, edge.Reason)));
        }

        if (checks.Classes is { } classes)
        {
            RequireClasses(classes);
        }

        if (checks.MaxClique is { } size)
        {
            RequireCliquesOfAtMost(size);
        }

        if (checks.Coloring is var (column, values))
        {
            RequireColoring(column, values);
        }

        Array.ForEach(checks.MaxLoad, RequireLoad);
        return Verdict();
    }

    private ChordalToolsException? Verdict() => _failures.Count > 0
        ? OutputErrors.AssertionFailed(string.Join('\n', _failures), graph.VerticesAt([.. _offenders]))
        : _undecided is null ? null : OutputErrors.AssertionUndecided(graph, _undecided);

    private void RequireClasses(GraphClass[] classes)
    {
        foreach (GraphClassMembership verdict in GraphClassMembership.Test(graph, classes, context))
        {
            _undecided ??= verdict.IsMember is null ? $"-Class {verdict.Class}" : null;
            if (verdict.IsMember == false)
            {
                // An obstruction in one connected part says nothing of the others.
                GraphClassMembership[] parts =
                [
                    .. Parts.Cut(graph, Parts.Components(graph, minimumSize: 3)).TakeWhile(_ => !context.ShouldStop())
                        .SelectMany(part => GraphClassMembership.Test(part, [verdict.Class], context))
                        .Where(part => part.IsMember == false).Take(MaxBreaches + 1),
                ];
                Fail(
                    $"Expected {Subject} to be in the class {verdict.Class}, but it is not."
                        + (parts.Length > 1 ? " These parts are not:" : $" {verdict.Reason}"),
                    parts.Length > 1 ? parts.Select(part => part.Reason.TrimEnd('.')) : [],
                    parts.Length > MaxBreaches ? "And more" : null);
                Blame((parts.Length > 1 ? parts : [verdict]).SelectMany(part => part.Obstruction ?? [])
                    .Select(vertex => vertex.Name));
            }
        }
    }

    private void RequireCliquesOfAtMost(int size)
    {
        string Headline(int[] largest) =>
            $"Expected at most {Wording.Count(size, "row")} of {Subject} to clash all with each other, but "
            + $"{Wording.Number(largest.Length)} do: {Names(largest)}.";

        // On a line, rows of one group that clash all with each other run at one moment.
        if (graph.Timeline is { Rules: var rules } timeline && FindCrowds(timeline, size) is var crowds
            && (crowds.Length > 0 || rules is { Resources: null, Period: 0 }))
        {
            if (crowds.MaxBy(crowd => crowd.Count) is { } worst)
            {
                int[] largest = [.. worst.WorstRows.DistinctBy(v => rules.Across?.ValueOf[v] ?? v)];
                FailOnStretches(Headline(largest), crowds, crowd => $"{Wording.Number(crowd.Count)} at once");
            }

            return;
        }

        Graph unweighted = new(graph.Name, new VertexTable(graph.VertexCount, firstNumber: 0), graph.Topology);
        VertexSetResult found = VertexSetSolver.Solve(unweighted, new(VertexSetProblem.Clique), context);
        _undecided ??= found.Bound > size ? $"-MaxClique {size}" : null;
        if (found.Value > size)
        {
            int[] largest = ((VertexSetAnswer)found.StoredAnswer).Vertices;
            int[][] others =
            [
                .. FamilyCliques.List(graph.Topology, size + 1, context.Token).TakeWhile(_ => !context.ShouldStop())
                    .OfType<int[]>().Select(clique => clique.Order().ToArray())
                    .Where(clique => !clique.SequenceEqual(largest)).Take(MaxBreaches + 1),
            ];
            Fail(
                Headline(largest) + (others.Length > 0 ? " So do:" : ""),
                others.Select(Names),
                others.Length > MaxBreaches || context.ShouldStop() ? "Get-MaximalClique lists all" : null);
            _offenders.UnionWith(others.Append(largest).SelectMany(clique => clique));
        }
    }

    // A gap makes rows clash that do not overlap, so here each lasts through its gap.
    private IntervalLoad[] FindCrowds(Timeline timeline, int size) =>
    [
        .. timeline.GroupsOf().Where(group => group.Rows.Length > size).SelectMany(group => new GroupLoad(
            graph, group.Name, new(timeline, group.Rows, timeline.Rules.Margin), labels: timeline.Rules.Across?.ValueOf)
            .Beyond(above: size, below: null)),
    ];

    private void RequireCover(int count)
    {
        IntervalLoad[] holes = [.. GroupLoad.Of(graph).SelectMany(group => group.Beyond(above: null, below: count))];
        FailOnStretches(
            $"Expected at least {Wording.Count(count, "row")} of {Subject} to run at every moment.",
            holes,
            hole => hole.Count == 0 ? "none" : $"only {Wording.Number(hole.Count)}");
    }

    private void RequireLoad(LoadLimit limit)
    {
        decimal most = limit.ToDecimal(limit.Limit);
        FailOnStretches(
            $"Expected {limit.Column} in {Subject} to sum to at most {Wording.Number(most)} at every moment.",
            [.. GroupLoad.Of(graph, limit, byGroup: false).Single().Beyond(above: most, below: null)],
            excess => $"{limit.Column} {Wording.Number(excess.Load)}",
            namesGroups: true);
    }

    /// <summary>Values are compared in any letter case, and an empty one equals no other.</summary>
    private void RequireColoring(string column, string[] values)
    {
        int[][] alike =
        [
            .. Indexes.All(values.Length).Where(v => values[v].Length > 0)
                .GroupBy(v => values[v], StringComparer.OrdinalIgnoreCase)
                .Select(group => group.ToArray()).Where(group => group.Length > 1),
        ];
        long count = 0;
        List<(GraphEdge, string)> pairs = [];
        foreach ((Graph part, int[] members) in Parts.Cut(graph, alike).Zip(alike)
            .Where(each => each.First.EdgeCount > 0))
        {
            context.Token.ThrowIfCancellationRequested();
            count += part.EdgeCount;
            pairs.AddRange(GraphEdge.List(part, null, context.Token).Take(MaxBreaches - pairs.Count)
                .Select(edge => (edge, $"both have '{values[members[0]]}'; {edge.Reason}".TrimEnd(';', ' '))));
        }

        if (count > 0)
        {
            FailOnPairs($"Expected no clash in {Subject} between rows with the same {column}", count, pairs);
        }
    }

    private void FailOnPairs(string expectation, long count, IEnumerable<(GraphEdge Edge, string Detail)> pairs)
    {
        (GraphEdge Edge, string Detail)[] shown = [.. pairs.Take(MaxBreaches)];
        Fail(
            $"{expectation}, but found {Wording.Number(count)}:",
            shown.Select(pair => $"{pair.Edge.From} and {pair.Edge.To}: {pair.Detail}".TrimEnd(':', ' ')),
            count > shown.Length ? $"And {Wording.Number(count - shown.Length)} more, which Get-GraphEdge lists"
                : null);
        Blame(shown.SelectMany(pair => new[] { pair.Edge.From, pair.Edge.To }));
    }

    private void FailOnStretches(
        string expectation, IntervalLoad[] stretches, Func<IntervalLoad, string> describe, bool namesGroups = false)
    {
        string Line(IntervalLoad stretch)
        {
            int[] rows = stretch.Rows;
            _offenders.UnionWith(rows);
            string[] groups = namesGroups && graph.Timeline!.Groups is { } all
                ? [.. Indexes.Pick(all, rows).Distinct()]
                : [];
            return $"{stretch}: {describe(stretch)}" + (rows.Length > 0 ? $" ({Names(rows)})" : "")
                + (groups.Length > 0 ? $" in {Wording.List(groups, MaxNames)}" : "");
        }

        if (stretches.Length > 0)
        {
            int more = stretches.Length - MaxBreaches;
            Fail(
                $"{expectation} Found {Wording.Count(stretches.Length, "breach", "breaches")}:",
                stretches.Select(Line),
                more > 0 ? $"And {Wording.Number(more)} more, which Get-IntervalLoad lists" : null);
        }
    }

    private string Names(int[] rows) => Wording.List(graph.VerticesAt(rows), MaxNames);

    private void Fail(string expectation, IEnumerable<string> breaches, string? rest) => _failures.Add(
        expectation + string.Concat(breaches.Take(MaxBreaches).Append(rest).OfType<string>()
            .Select(line => $"\n  {line}.")));

    private void Blame(IEnumerable<string> names) => _offenders.UnionWith(names.Select(graph.VertexTable.IndexOf));
}
