using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Search;

using Method = ChordalTools.IndependentSetAlgorithm;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Chooses the method for -Capacity c: the heaviest induced subgraph that c colours suffice for. Intervals take a
/// sweep or a flow. Elsewhere it is NP-hard even for split graphs (Yannakakis and Gavril 1987): each component
/// of the <see cref="CapacityCore"/> goes to <see cref="CapacitySearch"/>.
/// </summary>
internal sealed class CapacitySolver(Method algorithm, WorkContext context)
{
    /// <summary>A work limit of one round, which leaves CP-SAT out.</summary>
    public const long QuickWork = 20_000_000;

    private readonly HashSet<Method> _used = [];

    public string MethodNames => ResultSummary.NameMethods(_used.DefaultIfEmpty(Method.Search));

    /// <summary>The work that each component may take.</summary>
    public long WorkLimit { get; init; } = long.MaxValue;

    /// <summary>
    /// Improves the part's plans and bounds. Each seed is a plan without a clash that may lack kept vertices.
    /// </summary>
    public void Solve(CapacityPart whole, IReadOnlyList<int[]> seeds)
    {
        bool isPlain = whole.OnePer is null && !whole.Goal.IsBounded;
        if (algorithm is not (Method.Auto or Method.Search) && (algorithm != Method.Interval || !isPlain))
        {
            throw Errors.AlgorithmNotApplicable(algorithm, algorithm == Method.Interval
                ? "with -Capacity, a flow cannot keep to -OnePer or to a limit on deletions"
                : "it cannot take -Capacity");
        }

        if (TryIntervals(whole))
        {
            return;
        }

        SolveInParts(algorithm == Method.Interval
            ? throw Errors.AlgorithmNotApplicable(algorithm, "the graph is not an interval graph")
            : whole, seeds);
    }

    private bool TryIntervals(CapacityPart part)
    {
        if (algorithm == Method.Search || part.OnePer is not null || part.Goal.IsBounded
            || (part.Clashes.Intervals ?? IntervalRecognition.FindModel(part.Clashes.AsTopology, context.Token))
                is not { } model)
        {
            return false;
        }

        _used.Add(Method.Interval);
        var answer = IntervalCapacity.Solve(model, part.Goal.Weights, part.IsKept, part.Capacity, context.Polynomial);
        if (answer is not null)
        {
            part.Offer(IntervalCapacity.ToGroups(model, answer.IsChosen));
        }

        part.Best.Tighten(0, answer?.Bound ?? MaxPlus.Impossible);
        return true;
    }

    private void SolveInParts(CapacityPart whole, IReadOnlyList<int[]> seeds)
    {
        // Intervals gain nothing from their edges: whatever has room is taken by the flows.
        Conflicts clashes = whole.Clashes is { Intervals: null, IsListable: true }
            ? whole.Clashes.Listed(context.Token)
            : whole.Clashes;
        var core = new CapacityCore(whole, clashes);
        int[] hard = core.Vertices;
        CapacityPart rest = (whole with { Clashes = clashes }).Induce(hard);
        List<(int[] Vertices, CapacityPart Part)> parts =
            [.. FindComponents(rest).Select(component => (Indexes.Pick(hard, component), rest.Induce(component)))];
        Searches.RunInTurns(
            parts.Where(pair => !TryIntervals(pair.Part)).Select(pair =>
            {
                _used.Add(Method.Search);
                return new CapacitySearch(pair.Part, [.. seeds.Select(s => Indexes.Pick(s, pair.Vertices))], context)
                    .Start(usesCpSat: WorkLimit > QuickWork);
            }),
            context,
            WorkLimit);

        long easyWeight = whole.Goal.ValueOf(core.Easy);
        for (int budget = whole.Goal.Limit; budget >= 0; budget--)
        {
            int row = Math.Min(budget, rest.Goal.Limit);
            whole.Best.Offer(budget, Total(part => part.Best.Values[row]), () => Join(row));
            whole.Best.Tighten(budget, Total(part => part.Best.Bounds[row]));
        }

        long Total(Func<CapacityPart, long> entry) => parts.TrueForAll(pair => MaxPlus.IsPossible(entry(pair.Part)))
            ? easyWeight + parts.Sum(pair => entry(pair.Part))
            : MaxPlus.Impossible;

        int[] Join(int row)
        {
            int[] plan = Indexes.Filled(whole.VertexCount, CapacityPart.Out);
            foreach ((int v, int group) in parts.SelectMany(pair => pair.Vertices.Zip(pair.Part.Best.SetAt(row))))
            {
                plan[v] = group;
            }

            core.PlaceEasy(plan);
            return plan;
        }
    }

    /// <summary>The parts that no clash, -OnePer value or budget ties together, smallest first.</summary>
    private static IEnumerable<int[]> FindComponents(CapacityPart part)
    {
        var tied = new UnionFind(part.VertexCount);
        IntLists?[] ties =
        [
            part.Goal.IsBounded ? new([0, part.VertexCount], Indexes.All(part.VertexCount)) : null,
            Components.Find(part.Clashes.AsTopology),
            part.OnePer?.OwnSets!.Sets,
        ];
        foreach (IntLists lists in ties.OfType<IntLists>())
        {
            for (int list = 0; list < lists.Count; list++)
            {
                foreach (int v in lists[list])
                {
                    tied.Join(lists[list][0], v);
                }
            }
        }

        return Indexes.All(part.VertexCount).GroupBy(tied.Find).Select(g => g.ToArray()).OrderBy(g => g.Length);
    }
}
