using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// A colouring under limits as an integer programme: the assignment model, with a 0/1 variable for each vertex and
/// group, and at most one vertex of each clique in a group. Each question returns null where it cannot be put.
/// </summary>
internal sealed class GroupModel(GroupRules rules, int[] rivals, WorkContext whole)
{
    // The engine would spend the usual time limit on loading a larger model.
    private const long MostLiterals = 6_000_000;

    private readonly Lazy<IntLists?> _cliques = new(() => ListCliques(rules.Graph.Topology, whole));
    private readonly int[] _all = Indexes.All(rules.Pins.Length);

    /// <summary>Whether the vertices, or only some, fit into this many groups. Groups may stay empty.</summary>
    public Outcome? Fit(int count, int[]? some, double work, WorkContext context)
    {
        if (Begin(count, some ?? _all, context) is not { } model)
        {
            return null;
        }

        // Groups without names can be renamed, so those of one clique may be fixed.
        model.Clauses.AddRange(rivals.Intersect(some ?? _all).Take(rules.PinnedCount > 0 ? 0 : count)
            .Select((v, group) => new[] { (v * count) + group }));
        return Run(model, count, work, CpSatPreset.Assignment, context);
    }

    /// <summary>
    /// Makes the heaviest group light, or else the lightest heavy. It lies between <paramref name="bound"/> and what
    /// the start has, the other end stays within the range, and the outcome's bound is on that group's weight.
    /// </summary>
    public Outcome? Even(int[] start, LoadRange range, bool isHeaviest, long bound, double work, WorkContext context)
    {
        int count = Partition.CountOf(start);
        if (Begin(count, _all, context) is not { } model)
        {
            return null;
        }

        model.Clauses.AddRange(
            rivals.Take(rules.PinnedCount > 0 ? 0 : count).Select(v => new[] { (v * count) + start[v] }));
        int level = isHeaviest
            ? model.AddInteger(bound, range.Heaviest, -1)
            : model.AddInteger(range.Lightest, bound, 1);
        foreach (int[] column in Columns(count))
        {
            model.Clauses.Add(column);
            model.Rows.Add(new(column, rules.Weights, Max: range.Heaviest));
            var row = new LinearRow([.. column, level], [.. rules.Weights, -1]);
            model.Rows.Add(isHeaviest ? row with { Max = 0 } : row with { Min = 0 });
        }

        model.Hint = [.. Hint(start, count), isHeaviest ? range.Heaviest : range.Lightest];
        Outcome outcome = Run(model, count, work, CpSatPreset.Assignment, context);
        return isHeaviest ? outcome with { Bound = -outcome.Bound } : outcome;
    }

    /// <summary>Changes few vertices, with exactly this many groups. The outcome's bound is on the changes.</summary>
    public Outcome? StayClose(int[] start, int count, LoadRange range, bool usesCores, double work, WorkContext context)
    {
        // An earlier plan with more groups leaves the choice of which to keep.
        int slots = Math.Max(count, rules.Labels.Length);
        if (Begin(slots, _all, context) is not { } model)
        {
            return null;
        }

        int[] housed = Array.FindAll(_all, v => rules.Homes[v] >= 0);
        Array.ForEach(housed, v => model.Variables[(v * slots) + rules.Homes[v]] = new(0, 1, 1));
        int[] used = Array.ConvertAll(Indexes.All(slots), _ => model.AddInteger(slots == count ? 1 : 0, 1));
        model.Rows.Add(new(used, Weights.Ones(slots).Units, count, count));
        foreach ((int[] column, int isUsed) in Columns(slots).Zip(used))
        {
            model.Clauses.Add([.. column, ~isUsed]);
            model.Clauses.AddRange(
                column.Take(slots == count ? 0 : column.Length).Select(has => new[] { ~has, isUsed }));
            if (rules.Weights.AsSpan().ContainsAnyExcept(0))
            {
                model.Rows.Add(new([.. column, isUsed], [.. rules.Weights, -range.Heaviest], Max: 0));
                model.Rows.Add(new([.. column, isUsed], [.. rules.Weights, -range.Lightest], Min: 0));
            }
        }

        model.Hint = [.. Hint(start, slots), .. Indexes.ToMask(start, slots).Select(isUsed => isUsed ? 1L : 0)];

        // Where few vertices must move, small sets that cannot all stay prove it; where many must, counting does.
        CpSatPreset method = usesCores ? CpSatPreset.AssignmentCores : CpSatPreset.AssignmentLinear;
        Outcome outcome = Run(model, slots, work, method, context);
        return outcome with { Bound = housed.Length - outcome.Bound };
    }

    private static IntLists? ListCliques(Topology graph, WorkContext context)
    {
        if (graph is CliqueFamily family)
        {
            return family.Sets;
        }

        if (graph is IntervalModel model)
        {
            int[] all = Indexes.All(model.VertexCount);
            return all.Sum(v => 1L + model.Last[v] - model.First[v]) > MostLiterals ? null : IntLists
                .From(all.Select(v => Enumerable.Range(model.First[v], 1 + model.Last[v] - model.First[v])))
                .Transpose(model.CliqueCount);
        }

        AdjacencyGraph? lists = graph.EdgeCount > MostLiterals ? null : graph.GetAdjacency(context.Token);
        return lists is null ? null : IntLists.From(
            CoverSearch.ListCliques(lists, context) is { } cliques
                && cliques.Sum(clique => clique.Length) <= 4 * lists.EdgeCount
                ? cliques
                : lists.Edges().Select(edge => new[] { edge.From, edge.To }));
    }

    private IEnumerable<int[]> Columns(int slots) =>
        Indexes.All(slots).Select(group => Array.ConvertAll(_all, v => (v * slots) + group));

    private IEnumerable<long> Hint(int[] groupOf, int slots) =>
        Enumerable.Range(0, _all.Length * slots).Select(has => groupOf[has / slots] == has % slots ? 1L : 0);

    private IntegerModel? Begin(int slots, int[] placed, WorkContext context)
    {
        const int RowsOfVariable = 4;
        long literals = (long)RowsOfVariable * _all.Length * slots;
        if (literals > MostLiterals || context.ShouldStop() || _cliques.Value is not { } cliques
            || literals + ((long)cliques.Starts[^1] * slots) > MostLiterals || context.CpSat is null)
        {
            return null;
        }

        var model = new IntegerModel();
        model.Variables.AddRange(Enumerable.Repeat(new IntegerVariable(0, 1, 0), _all.Length * slots));
        foreach (int v in placed)
        {
            int[] row = [.. Enumerable.Range(v * slots, slots)];
            model.Clauses.Add(rules.Pins[v] < 0 ? row : [row[rules.Pins[v]]]);
            model.AtMostOnes.Add(row);
        }

        foreach (int[] clique in Indexes.All(cliques.Count).Select(i => cliques[i].ToArray())
            .Where(set => set.Length > 1))
        {
            int[][] columns =
                [.. Indexes.All(slots).Select(group => Array.ConvertAll(clique, v => (v * slots) + group))];
            model.AtMostOnes.AddRange(columns);

            // That a full clique uses every group follows, but only by counting, at which clause learning is poor.
            model.Clauses.AddRange(clique.Length == slots && placed.Length == _all.Length ? columns : []);
        }

        long[] ones = Weights.Ones(_all.Length).Units;
        model.Rows.AddRange(Columns(rules.MaxSize < _all.Length ? slots : 0)
            .Select(column => new LinearRow(column, ones, Max: rules.MaxSize)));
        return model;
    }

    private Outcome Run(IntegerModel model, int slots, double work, CpSatPreset preset, WorkContext context)
    {
        // Presolve and probing take long on assignment models, and remove next to nothing.
        IntegerSolution solution = context.CpSat!.Solve(
            model, context,
            new()
            {
                WorkLimit = work,
                Preset = preset,
            });
        return new(
            solution.Values is { } values
                ? Array.ConvertAll(_all, v => values.AsSpan(v * slots, slots).IndexOf(1))
                : null,
            solution.Bound,
            solution.Status == SearchStatus.Infeasible);
    }

    internal sealed record Outcome(int[]? GroupOf, long Bound, bool IsImpossible);
}
