using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The integer programme: a variable for each vertex, at most one from each set, and one row for the budget.
/// </summary>
internal sealed class PackingModel
{
    // Beyond this, listing each clique's intervals makes the model far larger than a chain does.
    private const long MaxOverlapsAsSets = 1_000_000;

    // Below level 2, CP-SAT leaves the sets out of its linear relaxation.
    private readonly IntegerModel _model = new();
    private readonly SetGoal _goal;
    private readonly IntervalModel? _chained;
    private readonly int[] _leastCosts;
    private readonly WorkContext _context;

    public PackingModel(Conflicts conflicts, SetGoal goal, WorkContext context)
    {
        (_goal, _context, _leastCosts) = (goal, context, Packing.LeastCosts(conflicts, goal, context.Token));
        _model.Variables.AddRange(goal.Weights.Select(weight => new IntegerVariable(0, 1, weight)));
        AddSets(conflicts.GetSets(context).Sets);
        if (conflicts.Intervals is { EdgeCount: > MaxOverlapsAsSets } crowded)
        {
            AddChain(_model, _chained = crowded, capacity: 1);
        }
        else if (conflicts.Intervals is { } model)
        {
            AddSets(IntLists.From(model.First.Select((first, v) => Enumerable.Range(first, model.Last[v] - first + 1)))
                .Transpose(model.CliqueCount));
        }
    }

    /// <summary>
    /// Searches within one budget, from the best set known for it, and enters what was found and proved.
    /// </summary>
    public void Solve(IIntegerSolver engine, BudgetIncumbent best, int budget, double? workLimit)
    {
        for (int v = 0; v < _goal.VertexCount; v++)
        {
            _model.Variables[v] = _model.Variables[v] with { Max = _leastCosts[v] <= budget ? 1 : 0 };
        }

        int[] known = best.SetAt(budget);
        long[] hint = _model.Hint = new long[_model.Variables.Count];
        Array.ForEach(known, v => hint[v] = 1);
        HintChain(hint, _chained, known);
        IntegerSolution solution = SolveWithin(engine, _model, _goal, budget, workLimit, _context);
        if (solution.Values is { } values)
        {
            best.Offer([.. Enumerable.Range(0, _goal.VertexCount).Where(v => values[v] == 1)], _goal);
        }

        best.Tighten(budget, solution.Bound);
    }

    private void AddSets(IntLists sets) =>
        _model.AtMostOnes.AddRange(
            Enumerable.Range(0, sets.Count).Where(set => sets[set].Length > 1).Select(set => sets[set].ToArray()));

    /// <summary>Solves with one more row, for the budget. The first variables are the vertices.</summary>
    public static IntegerSolution SolveWithin(
        IIntegerSolver engine, IntegerModel model, SetGoal goal, int budget, double? workLimit, WorkContext context)
    {
        int[] counted = [.. Enumerable.Range(0, goal.VertexCount).Where(v => goal.TakeCost(v) != goal.SkipCost(v))];
        long[] costs = Array.ConvertAll(counted, v => (long)goal.TakeCost(v) - goal.SkipCost(v));
        model.Rows.Add(new(counted, costs, Max: budget - goal.EmptyCost));
        IntegerSolution solution =
            engine.Solve(model, context, new() { Preset = CpSatPreset.Linear, WorkLimit = workLimit });
        model.Rows.RemoveAt(model.Rows.Count - 1);
        return solution;
    }

    /// <summary>
    /// A variable for the load of each clique, tied to the one before it: linear in size however much the intervals
    /// overlap. These must follow the vertices' variables.
    /// </summary>
    public static void AddChain(IntegerModel model, IntervalModel intervals, int capacity)
    {
        IntLists starting = IntLists.GroupIndexes(intervals.First, intervals.CliqueCount);
        IntLists ending = IntLists.GroupIndexes(intervals.Last, intervals.CliqueCount);
        for (int clique = 0; clique < intervals.CliqueCount; clique++)
        {
            int load = model.AddInteger(0, capacity);
            int[] plus = clique == 0 ? [.. starting[clique]] : [load - 1, .. starting[clique]];
            int[] minus = clique == 0 ? [load] : [load, .. ending[clique - 1]];
            long[] signs = [.. plus.Select(_ => 1L), .. minus.Select(_ => -1L)];
            model.Rows.Add(new([.. plus, .. minus], signs, Min: 0, Max: 0));
        }
    }

    public static void HintChain(long[] hint, IntervalModel? intervals, int[] chosen)
    {
        int[] loads = intervals is null
            ? []
            : IntervalCapacity.Loads(intervals, Indexes.ToMask(chosen, intervals.VertexCount));
        for (int clique = 0; clique < loads.Length; clique++)
        {
            hint[intervals!.VertexCount + clique] = loads[clique];
        }
    }
}
