using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;
using ChordalTools.Search;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Puts the user's question to <see cref="CapacitySolver"/>. -InitialSet and -Keep must each fit in the groups, and
/// the plans that show it are where the search begins.
/// </summary>
internal sealed class CapacityPlanner(Graph graph, VertexSetOptions options, WorkContext context)
{
    // Where finding the groups of a seed takes longer than some seconds, the search goes on without it.
    private const long SeedWork = 500_000_000, Quick = CapacitySolver.QuickWork;

    private readonly int _capacity = Math.Min(options.Limits.Capacity!.Value, Math.Max(2, graph.VertexCount));
    private readonly int[] _keep = options.Limits.Keep ?? [];
    private readonly Conflicts _clashes = Conflicts.Of(graph.Topology, null, context);

    public FoundSet Solve(SetGoal goal)
    {
        int[][] seeds =
            [.. new[] { Seed(options.Plan?.Vertices ?? [], isKeep: false), Seed(_keep, isKeep: true) }.OfType<int[]>()];
        SetGoal? unlimited = options.Plan is { MaxDeletion: null } ? goal.WithChangesAsTieBreak() : null;
        CapacityPart whole = Question(unlimited ?? goal, _keep);
        string algorithm = Search(whole, seeds, options.Algorithm, long.MaxValue);
        if (IsImpossible(whole))
        {
            throw VertexSetErrors.KeptOverBudget(
                graph, InfeasibleSubset.Shrink(_keep, IsOverBudget, Quick, context), [], goal.Limit);

            // Only the kept and the initial vertices matter here, and not what they weigh.
            bool IsOverBudget(int[] some)
            {
                CapacityPart part = Question(goal with { Weights = new long[goal.VertexCount] }, some);
                Search(part, [], IndependentSetAlgorithm.Auto, Quick);
                return IsImpossible(part);
            }
        }

        int[] plan = whole.PlanAt(whole.Goal.Limit) ?? throw ProblemErrors.NoAnswerInTime(graph);
        int first = Array.FindIndex(whole.Best.Values, MaxPlus.IsPossible);
        var found =
            new FoundSet(CapacityPart.Members(plan), whole.Best.Values[first..], whole.Best.Bounds[first..], algorithm)
            {
                FirstBudget = first,
                GroupOf = plan,
            };
        return unlimited is null ? found : found.WithoutTieBreak(goal, context);
    }

    private static bool IsImpossible(CapacityPart part) => !MaxPlus.IsPossible(part.Best.Bounds[^1]);

    /// <summary>Fills in the part's plans and bounds, and returns the names of the methods.</summary>
    private string Search(CapacityPart part, int[][] seeds, IndependentSetAlgorithm algorithm, long workLimit)
    {
        Array.ForEach(seeds, part.Offer);
        if (context.LimitIsStrict && part.Clashes.Intervals is null)
        {
            new GroupAnnealing(part, seeds).Fill(context.Token);
        }

        return HardStop.TryRun(context, bound =>
        {
            var solver = new CapacitySolver(algorithm, bound) { WorkLimit = workLimit };
            solver.Solve(part, seeds);
            return solver.MethodNames;
        }) ?? nameof(IndependentSetAlgorithm.Search);
    }

    private CapacityPart Question(SetGoal goal, int[] keep) => new(
        _clashes,
        options.OnePer is null ? null : Conflicts.Of(options.OnePer, null, context),
        goal,
        Indexes.ToMask(keep, graph.VertexCount),
        _capacity);

    /// <summary>
    /// A plan of just these vertices; null where none was found in time, and an error where there is none.
    /// </summary>
    private int[]? Seed(int[] vertices, bool isKeep)
    {
        const VertexSetProblem Problem = VertexSetProblem.IndependentSet;
        if (vertices.Length == 0)
        {
            return Indexes.Filled(graph.VertexCount, CapacityPart.Out);
        }

        if (options.OnePer is { } onePer
            && VertexSetChecker.FindBadPair(onePer, null, Problem, vertices, context.Token) is { } found)
        {
            BadPair pair = found with { ShareValue = true };
            throw isKeep
                ? VertexSetErrors.KeptPair(graph, isClique: false, pair)
                : VertexSetErrors.InvalidInitialSet(graph, Problem, pair);
        }

        CapacityPart part = Split(vertices, SeedWork);
        if (IsImpossible(part))
        {
            int[] crowd = FindCrowd(vertices);
            throw isKeep
                ? VertexSetErrors.KeptOverCapacity(graph, crowd, _capacity)
                : VertexSetErrors.InitialSetOverCapacity(graph, crowd, _capacity);
        }

        return part.PlanAt(0) is { } groups ? CapacityPart.Spread(groups, vertices, graph.VertexCount) : null;
    }

    private CapacityPart Split(int[] vertices, long workLimit)
    {
        var part = CapacityPart.AllKept(_clashes, vertices, _capacity);
        Search(part, [], IndependentSetAlgorithm.Auto, workLimit);
        return part;
    }

    /// <summary>A few of the vertices that already need more groups than there are.</summary>
    private int[] FindCrowd(int[] vertices)
    {
        if (graph.Topology is IntervalModel model)
        {
            int[] loads = IntervalCapacity.Loads(model, Indexes.ToMask(vertices, model.VertexCount));
            int point = Array.FindIndex(loads, load => load > _capacity);
            return [.. vertices.Where(v => model.First[v] <= point && point <= model.Last[v]).Take(_capacity + 1)];
        }

        return InfeasibleSubset.Shrink(vertices, some => IsImpossible(Split(some, Quick)), Quick, context);
    }
}
