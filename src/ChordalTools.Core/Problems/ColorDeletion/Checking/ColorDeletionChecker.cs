using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.ColorDeletion;

/// <summary>
/// Checks a deletion set by handing the conflicts that are left, as a family of cliques, to the general recogniser. A
/// bound is refuted where no colour needs to go, or where some can be put back.
/// </summary>
internal static class ColorDeletionChecker
{
    private const long MaxConflicts = 50_000_000;

    // The limits on trying to put colours back: the set members retested, and the time for exponential tests. Each is
    // about a second.
    private const int MaxClaimsRetested = 500_000;
    private static readonly TimeSpan s_timeToRefute = TimeSpan.FromSeconds(1);

    /// <summary>No set beats the empty one, and the checker tests that; but a test of perfection may not end.</summary>
    public static bool CarriesProof(ColorDeletionResult result) =>
        result.Value <= (result.Target == GraphClass.Perfect ? 0 : 1);

    public static string? FindFault(ColorDeletionResult result, WorkContext context)
    {
        (Graph graph, VertexGroups? groups, int[] colors) =
            (result.SourceGraph, result.Answer.Groups, result.Answer.Colors);
        EdgeTable? table = groups is null ? graph.GetEdgeTable(context.Token) : null;
        string[] names = groups?.Names ?? table!.ColorNames;
        if (colors.Distinct().Count(color => (uint)color < (uint)names.Length) != colors.Length)
        {
            return "A deleted colour is listed twice or is not in the graph.";
        }

        if (result.Value != colors.Length || result.Bound > result.Value)
        {
            return $"There are {Wording.Count(colors.Length, "deleted colour")}, "
                + $"but Value is {Wording.Number(result.Value)} and Bound is {Wording.Number(result.Bound)}.";
        }

        if (groups is null ? Indexes.All(table!.Count).Any(edge => table.ColorOf(edge) == EdgeTable.NoColor)
            : !groups.Fit(graph.VertexCount) || groups.Items.Length > graph.VertexCount)
        {
            return groups is null
                ? "The graph has an edge without a colour."
                : "The groups do not hold each vertex once.";
        }

        context.Verbose("Value is the number of deleted colours, and Bound does not exceed it.");

        // In both, an item's first set is its colour.
        CliqueFamily conflicts = table is null
            ? GroupedVertices.From(graph, groups!, context.Token).ToConflictGraph()
            : new(
                IntLists.From(Indexes.All(table.Count).Select(edge =>
                    new[] { table.ColorOf(edge), names.Length + table.From[edge], names.Length + table.To[edge] })),
                names.Length + graph.VertexCount);
        (ClassVerdict verdict, int[] tested, CliqueFamily left) = Test(conflicts, colors, result.Target, context);
        string wanted = RainbowErrors.Describe(result.Target);
        if (verdict.IsMember is null)
        {
            return left.EdgeCount > MaxConflicts
                ? throw RainbowErrors.TooLargeToCheck(left.EdgeCount, MaxConflicts)
                : $"It could not be decided whether the remaining conflicts form a {wanted}.";
        }

        if (verdict.IsMember == false)
        {
            object[] obstruction = [.. Indexes.Pick(tested, verdict.Obstruction)
                .Select(object (item) => groups is null ? graph.EdgeAt(item) : graph.VertexAt(item))];
            return $"The remaining conflicts do not form a {wanted}, because of the "
                + $"{(groups is null ? "edges" : "vertices")} {Wording.Sample(obstruction)}.";
        }

        context.Verbose($"The conflicts that remain form a {wanted}.");
        return Refute(conflicts, result, context) is { } fewer
            ? $"Deleting {Wording.Count(fewer, "colour")} is enough, which is below Bound."
            : null;
    }

    private static int? Refute(CliqueFamily conflicts, ColorDeletionResult result, WorkContext whole)
    {
        WorkContext context = whole.Slice(s_timeToRefute);
        bool IsEnough(int[] colors) => Test(conflicts, colors, result.Target, context).Verdict.IsMember == true;
        if (result.Bound <= 0 || IsEnough([]))
        {
            return result.Bound > 0 ? 0 : null;
        }

        int[] needed = result.Answer.Colors;
        foreach (int color in result.Answer.Colors.Take(MaxClaimsRetested / (1 + conflicts.Sets.Items.Length)))
        {
            int[] fewer = Array.FindAll(needed, other => other != color);
            needed = IsEnough(fewer) ? fewer : needed;
        }

        return needed.Length < result.Bound ? needed.Length : null;
    }

    private static (ClassVerdict Verdict, int[] Items, CliqueFamily Family) Test(
        CliqueFamily conflicts, int[] deleted, GraphClass target, WorkContext context)
    {
        bool[] isDeleted = Indexes.ToMask(deleted, conflicts.Sets.Count);
        int[] left = Array.FindAll(Indexes.All(conflicts.VertexCount), item => !isDeleted[conflicts.SetsOf[item][0]]);
        var family = new CliqueFamily(conflicts.SetsOf.Pick(left), conflicts.Sets.Count);
        int[] relevant = Relevant(family, target is GraphClass.Chordal or GraphClass.Perfect, context.Token);
        family = new(family.SetsOf.Pick(relevant), conflicts.Sets.Count);

        // Two cliques are the complement of a bipartite graph, which is perfect.
        bool isPlain = target == GraphClass.Perfect
            && Indexes.All(relevant.Length).Select(item => family.SetsOf[item][0]).Distinct().Count() <= 2;
        ClassVerdict verdict = isPlain ? ClassVerdict.Yes(null) : new ClassRecognizer(family, context).Test(target);
        return (verdict, Indexes.Pick(left, relevant), family);
    }

    // Keeps large colours from being listed in full. No obstruction has more than three vertices that lie in the same
    // shared sets, and no hole or antihole has a vertex that lies in only one.
    private static int[] Relevant(CliqueFamily family, bool dropsSimplicial, CancellationToken token)
    {
        int[] sizes = [.. Enumerable.Range(0, family.Sets.Count).Select(set => family.Sets[set].Length)];
        bool[] isDropped = new bool[family.VertexCount];
        Stack<int> pending = new(dropsSimplicial ? Indexes.All(family.VertexCount) : []);
        while (pending.TryPop(out int v))
        {
            token.ThrowIfCancellationRequested();
            if (isDropped[v] || Shared(v).Length > 1)
            {
                continue;
            }

            isDropped[v] = true;
            foreach (int set in family.SetsOf[v])
            {
                foreach (int other in --sizes[set] == 1 ? family.Sets[set] : [])
                {
                    pending.Push(other);
                }
            }
        }

        return [.. Indexes.Where(isDropped, false).GroupBy(v => string.Join(' ', Shared(v)))
            .SelectMany(twins => twins.Take(3)).Order()];

        int[] Shared(int v) => Array.FindAll(family.SetsOf[v].ToArray(), set => sizes[set] > 1);
    }
}
