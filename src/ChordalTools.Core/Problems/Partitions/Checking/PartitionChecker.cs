using System.Globalization;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>Checks a colouring or a clique cover and its certificate, with none of the solvers' code.</summary>
internal static class PartitionChecker
{
    public static string? FindFault(
        ResultSummary summary, PartitionAnswer answer, bool groupsAreCliques, WorkContext context)
    {
        Graph graph = summary.SourceGraph;
        int n = graph.VertexCount;
        if (answer.GroupOf.Length != n || answer.GroupOf.Any(group => group < 0 || group >= n))
        {
            return "The groups do not hold each vertex once.";
        }

        IntLists groups = answer.ToGroups();
        if (groups.Count != summary.Value)
        {
            return $"Value is {Wording.Number(summary.Value)}, but the vertices are in "
                + $"{Wording.Count(groups.Count, "group")}.";
        }

        if (FindPairFault(graph, groups, groupsAreCliques, "one group", context.Token) is { } fault)
        {
            return fault;
        }

        context.Verbose($"Each vertex is in one group, and {(groupsAreCliques ? "all" : "no two")} vertices of a group "
            + "are linked.");
        if (answer.Rivals.Any(v => v < 0 || v >= n) || answer.Rivals.Distinct().Count() < answer.Rivals.Length)
        {
            return "The certificate repeats a vertex, or lists one that the graph does not have.";
        }

        if (FindPairFault(graph, new([0, answer.Rivals.Length], answer.Rivals), !groupsAreCliques, "the certificate",
            context.Token) is { } flaw)
        {
            return flaw;
        }

        if (FindLimitFault(summary, answer, groups, context) is { } breach)
        {
            return breach;
        }

        context.Verbose($"The certificate holds: "
            + $"{Wording.Count(answer.Rivals.Length, "vertex needs", "vertices each need")} a separate group."
            + (summary.Bound > ProvedBound(summary, answer) ? " The rest of Bound comes from a search." : ""));
        return summary.Bound > summary.Value ? "Bound is above Value, which no lower bound can be."
            : summary.Bound <= ProvedBound(summary, answer) ? null
            : summary.Limits == PlanLimits.None && summary.Algorithm is not ("Search" or "")
                ? $"The method {summary.Algorithm} always gives a certificate as large as Bound, and this one is "
                    + "smaller."
            : GreedyGroups.Count(graph, summary.Limits, groupsAreCliques, context.Token) is { } greedy
                && greedy < summary.Bound
                ? $"A greedy pass needs only {Wording.Count(greedy, "group")}, which is below Bound."
            : null;
    }

    /// <summary>
    /// True where counting shows the number of groups, and any second objective, to be the best possible.
    /// </summary>
    public static bool CarriesProof(ResultSummary summary, PartitionAnswer answer) =>
        summary.Value == ProvedBound(summary, answer)
        && CountChanges(summary.Limits, answer) == 0
        && (!summary.Limits.Balance || AreEven(summary.SourceGraph.Weights, answer.ToGroups()));

    /// <summary>How many vertices are in a group that is not called as theirs was in the earlier plan.</summary>
    public static int CountChanges(PlanLimits limits, PartitionAnswer answer) =>
        limits.Earlier?.Where((before, v) => before >= 0 && !IsCalled(answer, v, limits.EarlierGroups?[before])).Count()
            ?? 0;

    private static string LabelOf(PartitionAnswer answer, int group) =>
        answer.Names?[group] ?? (group + 1).ToString(CultureInfo.InvariantCulture);

    private static bool IsCalled(PartitionAnswer answer, int v, string? name) =>
        LabelOf(answer, answer.GroupOf[v]).Equals(name, StringComparison.OrdinalIgnoreCase);

    // Weights that differ by no more than their common divisor cannot come closer.
    private static bool AreEven(Weights weights, IntLists groups)
    {
        long[] loads =
            [.. Enumerable.Range(0, groups.Count).Select(group => weights.Sum(groups[group])).DefaultIfEmpty()];
        long spread = loads.Max() - loads.Min();
        return spread == 0 || Array.TrueForAll(weights.Units, weight => weight % spread == 0);
    }

    private static long ProvedBound(ResultSummary summary, PartitionAnswer answer)
    {
        PlanLimits limits = summary.Limits;
        long bySize = limits.MaxGroupSize is > 0 and { } most ? (answer.GroupOf.Length + (most - 1L)) / most : 0;
        int named = limits.Fixed?.Where(name => name >= 0).Distinct().Count() ?? 0;
        return limits.GroupCount ?? Math.Max(bySize, Math.Max(named, answer.Rivals.Length));
    }

    private static string? FindLimitFault(
        ResultSummary summary, PartitionAnswer answer, IntLists groups, WorkContext context)
    {
        PlanLimits limits = summary.Limits;
        int[] all = Indexes.All(groups.Count);
        if ((answer.Names?.Length ?? groups.Count) != groups.Count || (answer.Names is not null
            && all.Select(group => LabelOf(answer, group)).Distinct(StringComparer.OrdinalIgnoreCase)
                .Count() < all.Length))
        {
            return "The groups do not each have a name or number of their own.";
        }

        if (Array.FindIndex(
            all, group => groups[group].Length == 0 || groups[group].Length > limits.MaxGroupSize) is >= 0 and var odd)
        {
            return groups[odd].IsEmpty
                ? $"Group {LabelOf(answer, odd)} is empty."
                : $"Group {LabelOf(answer, odd)} has {Wording.Number(groups[odd].Length)} vertices, and -MaxGroupSize "
                    + $"is {limits.MaxGroupSize}.";
        }

        if ((limits.GroupCount ?? groups.Count) != groups.Count)
        {
            return $"The vertices are in {Wording.Count(groups.Count, "group")}, and -GroupCount is "
                + $"{limits.GroupCount}.";
        }

        foreach ((int name, int v) in (limits.Fixed ?? []).Select((name, v) => (name, v)))
        {
            if (name >= 0 && !IsCalled(answer, v, limits.FixedGroups![name]))
            {
                return $"'{summary.SourceGraph.VertexAt(v)}' is fixed to group '{limits.FixedGroups[name]}', but is "
                    + "not in it.";
            }
        }

        if (limits.Balance && !summary.LaterObjectiveIsOpen
            && GreedyGroups.FindBetterMove(summary.SourceGraph, limits, groups, context.Token) is >= 0 and var movable)
        {
            return $"The groups are said to be as even as can be, but moving '{summary.SourceGraph.VertexAt(movable)}' "
                + "makes them more so.";
        }

        if (limits != PlanLimits.None)
        {
            context.Verbose("The groups keep every limit that was given.");
        }

        return null;
    }

    private static string? FindPairFault(
        Graph graph, IntLists sets, bool mustBeLinked, string place, CancellationToken token)
    {
        (int, int)? pair = mustBeLinked
            ? Enumerable.Range(0, sets.Count)
                .Select(i => CliqueCheck.FindUnlinkedPair(graph.Topology, sets[i], token))
                .FirstOrDefault(found => found is not null)
            : CliqueCheck.FindLinkedPair(graph.Topology, sets, token);
        return pair is var (u, v)
            ? $"'{graph.VertexAt(u)}' and '{graph.VertexAt(v)}' are in {place} but are "
                + $"{(mustBeLinked ? "not " : "")}linked."
            : null;
    }
}
