using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The integer programme: a variable for each vertex, at most one from each set, and one row for the budget.
/// </summary>
internal sealed class PackingModel(Conflicts conflicts, SetGoal goal)
{
    /// <summary>In less, CP-SAT hardly gets past its presolve.</summary>
    public const long MinWork = 100_000_000;

    // Beyond this, listing each clique's intervals makes the model far larger than a chain does.
    private const long MaxOverlapsAsSets = 1_000_000;

    // Each pass over the smaller budgets gives each this many times the work of the last.
    private const int PassGrowth = 8;

    private readonly IntervalModel? _chained =
        conflicts.Intervals is { EdgeCount: > MaxOverlapsAsSets } crowded ? crowded : null;
    private IntegerModel? _model;
    private int[] _leastCosts = [];
    private double _passWork = MinWork;
    private int _nextBudget = goal.Limit;

    /// <summary>The largest budget is the answer, and comes first. Passes over the others follow its proof.</summary>
    public Turn Run(BudgetIncumbent best, long work, WorkContext context)
    {
        if (context.CpSat is not { } solver)
        {
            return Turn.Exhausted;
        }

        Solve(solver, best, goal.Limit, work, context);
        for (double spent = 0; spent < work && best.IsProvedAt(goal.Limit) && !best.IsProved && !context.ShouldStop();)
        {
            if (--_nextBudget < 0)
            {
                (_nextBudget, _passWork) = (goal.Limit - 1, _passWork * PassGrowth);
            }

            if (!best.IsProvedAt(_nextBudget))
            {
                Solve(solver, best, _nextBudget, _passWork, context);
                spent += best.IsProvedAt(_nextBudget) ? MinWork : _passWork;
            }
        }

        return Turn.Paused;
    }

    private void Solve(IIntegerSolver solver, BudgetIncumbent best, int budget, double work, WorkContext context)
    {
        if (best.IsProvedAt(budget) || context.ShouldStop())
        {
            return;
        }

        _model ??= Build(context);
        for (int v = 0; v < goal.VertexCount; v++)
        {
            _model.Variables[v] = _model.Variables[v] with { Max = _leastCosts[v] <= budget ? 1 : 0 };
        }

        int[] known = best.SetAt(budget);
        long[] hint = _model.Hint = new long[_model.Variables.Count];
        Array.ForEach(known, v => hint[v] = 1);
        HintChain(hint, _chained, known);
        IntegerSolution solution = SolveWithin(solver, _model, goal, budget, work / 1e9, context);
        if (solution.Values is { } values)
        {
            best.Offer([.. Enumerable.Range(0, goal.VertexCount).Where(v => values[v] == 1)], goal);
        }

        best.Tighten(budget, solution.Bound);
    }

    private IntegerModel Build(WorkContext context)
    {
        _leastCosts = Packing.LeastCosts(conflicts, goal, context.Token);
        var model = new IntegerModel();
        model.Variables.AddRange(goal.Weights.Select(weight => new IntegerVariable(0, 1, weight)));
        AddSets(model, conflicts.GetSets(context).Sets);
        if (_chained is not null)
        {
            AddChain(model, _chained, capacity: 1);
        }
        else if (conflicts.Intervals is { } intervals)
        {
            IntLists cliquesOf = IntLists.From(
                intervals.First.Select((first, v) => Enumerable.Range(first, intervals.Last[v] - first + 1)));
            AddSets(model, cliquesOf.Transpose(intervals.CliqueCount));
        }

        return model;
    }

    private static void AddSets(IntegerModel model, IntLists sets) =>
        model.AtMostOnes.AddRange(
            Enumerable.Range(0, sets.Count).Where(set => sets[set].Length > 1).Select(set => sets[set].ToArray()));

    /// <summary>Solves with one more row, for the budget. The first variables are the vertices.</summary>
    public static IntegerSolution SolveWithin(
        IIntegerSolver solver, IntegerModel model, SetGoal goal, int budget, double? workLimit, WorkContext context)
    {
        int[] counted = [.. Enumerable.Range(0, goal.VertexCount).Where(v => goal.TakeCost(v) != goal.SkipCost(v))];
        long[] costs = Array.ConvertAll(counted, v => (long)goal.TakeCost(v) - goal.SkipCost(v));
        model.Rows.Add(new(counted, costs, Max: budget - goal.EmptyCost));
        IntegerSolution solution =
            solver.Solve(model, context, new() { Preset = CpSatPreset.Linear, WorkLimit = workLimit });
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
