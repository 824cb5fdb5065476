using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The integer programme for -Capacity: a variable for each vertex, at most c from each clique, one from each -OnePer
/// value, and a row for the budget. With groups, each vertex also has a variable for each group.
/// </summary>
internal sealed class CapacityModel
{
    // CP-SAT needs about a kilobyte for each term, and gets nowhere with more of them than this.
    private const long MaxTerms = 3_000_000;

    private readonly IntegerModel _model = new();
    private readonly CapacityPart _part;
    private readonly bool _hasGroups;

    private CapacityModel(CapacityPart part, IntLists cliques, bool hasGroups)
    {
        (_part, _hasGroups) = (part, hasGroups);
        _model.Variables.AddRange(
            part.Goal.Weights.Select((gain, v) => new IntegerVariable(part.IsKept[v] ? 1 : 0, 1, gain)));
        _model.AtMostOnes.AddRange(Larger(part.OnePer?.OwnSets!.Sets, 1));
        _model.Rows.AddRange(Larger(cliques, part.Capacity).Select(
            clique => new LinearRow(clique, Weights.Ones(clique.Length).Units, Max: part.Capacity)));
        if (part.Clashes.Intervals is { } intervals)
        {
            PackingModel.AddChain(_model, intervals, part.Capacity);
        }

        for (int v = 0; hasGroups && v < part.VertexCount; v++)
        {
            int[] groups = [.. Enumerable.Range(0, part.Capacity).Select(_ => _model.AddBoolean())];
            _model.Rows.Add(new([v, .. groups], [-1, .. groups.Select(_ => 1L)], Min: 0, Max: 0));
        }

        _model.AtMostOnes.AddRange(
            from clique in Larger(hasGroups ? cliques : null, 1)
            from g in Enumerable.Range(0, part.Capacity)
            select Array.ConvertAll(clique, v => InGroup(v, g)));
    }

    public static CapacityModel? TryBuild(CapacityPart part, IntLists cliques, bool hasGroups) =>
        (cliques.Items.Length + (long)part.VertexCount) * (hasGroups ? part.Capacity : 1) > MaxTerms
            ? null
            : new(part, cliques, hasGroups);

    /// <summary>
    /// Enters the bound and any plan in a copy of the part. True where this model has no more to say.
    /// </summary>
    public bool Solve(CapacityPart own, IIntegerSolver cpSat, int budget, long work, WorkContext context)
    {
        _model.Hint = own.PlanAt(budget) is { } known ? HintFor(known) : null;
        IntegerSolution solution = PackingModel.SolveWithin(cpSat, _model, own.Goal, budget, work / 1e9, context);
        own.Best.Tighten(budget, solution.Status == SearchStatus.Infeasible ? MaxPlus.Impossible : solution.Bound);
        if (solution.Values is { } values && solution.Objective > own.Best.Values[budget]
            && FindGroups(values, context) is { } plan)
        {
            own.Offer(plan);
        }

        return solution.Status != SearchStatus.Stopped;
    }

    // A set that only fits the cliques still needs its groups, which a quick search may find.
    private int[]? FindGroups(long[] values, WorkContext context)
    {
        int[] all = Indexes.All(_part.VertexCount), chosen = Array.FindAll(all, v => values[v] == 1);
        if (_hasGroups)
        {
            return Array.ConvertAll(all, v => values.AsSpan(InGroup(v, 0), _part.Capacity).IndexOf(1));
        }

        CapacityPart split = CapacityPart.AllKept(_part.Clashes, chosen, _part.Capacity);
        new CapacitySolver(IndependentSetAlgorithm.Auto, context) { WorkLimit = CapacitySolver.QuickWork }
            .Solve(split, []);
        return split.PlanAt(0) is { } groups ? CapacityPart.Spread(groups, chosen, all.Length) : null;
    }

    private static IEnumerable<int[]> Larger(IntLists? lists, int size) =>
        Enumerable.Range(0, lists?.Count ?? 0).Where(i => lists![i].Length > size).Select(i => lists![i].ToArray());

    private int InGroup(int v, int group) => _part.VertexCount + (v * _part.Capacity) + group;

    private long[] HintFor(int[] plan)
    {
        long[] hint = new long[_model.Variables.Count];
        int[] members = CapacityPart.Members(plan);
        foreach (int v in members)
        {
            hint[v] = hint[_hasGroups ? InGroup(v, plan[v]) : v] = 1;
        }

        PackingModel.HintChain(hint, _part.Clashes.Intervals, members);
        return hint;
    }
}
