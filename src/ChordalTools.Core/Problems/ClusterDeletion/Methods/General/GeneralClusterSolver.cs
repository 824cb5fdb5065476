using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// The heaviest induced cluster subgraph of any graph, which is NP-hard. The graph is reduced and split into
/// components. Chordal ones are solved directly, and each of the others gets a <see cref="PartSearch"/>.
/// </summary>
internal sealed class GeneralClusterSolver
{
    // The arrays of a larger part no longer fit the processor's cache.
    private const int LargePart = 20_000;

    private readonly Action<long, long>? _onProgress;
    private readonly Kernel _reduction;
    private readonly Part _kernel;
    private readonly bool[] _kept;
    private readonly List<(int[] Vertices, long Unit, PartSearch Search)> _hardParts = [];

    // The totals that progress shows.
    private long _weight, _bound;

    private GeneralClusterSolver(ClusterProblem problem, Action<long, long>? onProgress, WorkContext context)
    {
        _reduction = new(problem.Graph.GetAdjacency(context.Token), problem.Weights, context, problem.MaxSize);
        (_kernel, _onProgress) = (_reduction.Part, onProgress);
        (_kept, _bound) = (new bool[_kernel.VertexCount], _kernel.TotalWeight);
        bool hasHint = problem.Hint.Length > 0;
        Split(hasHint ? _reduction.Project(ClusterBuilder.Keep(problem, problem.Hint, context.Token)) : null,
            context);
    }

    /// <summary>
    /// Null where a time limit that the user gave passes before there is a first answer. <paramref name="onProgress"/>
    /// is told, on any thread, the kept weight and the bound so far.
    /// </summary>
    public static ClusterSearch? TryStart(
        ClusterProblem problem, WorkContext context, Action<long, long>? onProgress = null)
    {
        if (HardStop.TryRun(context, start => new GeneralClusterSolver(problem, onProgress, start)) is not { } solver)
        {
            return null;
        }

        int left = solver._hardParts.Sum(part => part.Vertices.Length);
        context.Verbose($"Reductions and chordal parts leave {Wording.Count(left, "vertex", "vertices")} "
            + $"in {Wording.Count(solver._hardParts.Count, "part")} to search.");
        return new(
            [.. solver._hardParts.OrderBy(part => part.Vertices.Length).Select(part => part.Search)],
            _ => solver.Collect());
    }

    private void Split(bool[]? hint, WorkContext context)
    {
        AdjacencyGraph graph = _kernel.Graph;
        IntLists components = Components.Find(graph);
        var cutter = new SubgraphCutter(graph);
        for (int component = 0; component < components.Count; component++)
        {
            context.Token.ThrowIfCancellationRequested();
            ReadOnlySpan<int> members = components[component];
            if (members.Length == 1)
            {
                _kept[members[0]] = true;
                _weight += _kernel.Weights[members[0]];
                continue;
            }

            int[] vertices = members.Length < LargePart ? ByFallingDegree(members) : ByLocality(members);
            var part = new Part(cutter.Induce(vertices), Indexes.Pick(_kernel.Weights, vertices), _kernel.MaxSize);
            if (NearlyChordal.TrySolve(part, context) is { } kept)
            {
                long weight = part.WeightOf(kept);
                Keep(vertices, kept);
                (_weight, _bound) = (_weight + weight, _bound + weight - part.TotalWeight);
            }
            else
            {
                AddHardPart(vertices, part, hint is null ? null : Indexes.Pick(hint, vertices), context);
            }
        }
    }

    private void AddHardPart(int[] vertices, Part part, bool[]? hint, WorkContext context)
    {
        // Bounds are rounded down to whole units, which gains most when the unit is largest.
        long unit = part.FindUnit();
        part = new(part.Graph, Array.ConvertAll(part.Weights, weight => weight / unit), part.MaxSize);
        (bool[] kept, long firstBound) = PartSearch.Start(part, hint, context);
        (long Weight, long Bound) counted = (0, part.TotalWeight);
        Count(part.WeightOf(kept), firstBound);
        _hardParts.Add((vertices, unit, new(part, new(kept, counted.Weight, counted.Bound) { OnChange = Count })));

        // One part runs at a time, and its incumbent reports under a lock.
        void Count(long weight, long bound)
        {
            _weight += unit * (weight - counted.Weight);
            _bound += unit * (bound - counted.Bound);
            counted = (weight, bound);
            _onProgress?.Invoke(_weight, _bound);
        }
    }

    private Incumbent<bool[]> Collect()
    {
        long gap = 0;
        foreach ((int[] vertices, long unit, PartSearch search) in _hardParts)
        {
            Keep(vertices, search.Best.Answer);
            gap += unit * (search.Best.Bound - search.Best.Value);
        }

        long weight = _kernel.WeightOf(_kept);
        return new(_reduction.Expand(_kept), weight, weight + gap);
    }

    private int[] ByFallingDegree(ReadOnlySpan<int> vertices)
    {
        long[] keys = new long[vertices.Length];
        for (int i = 0; i < keys.Length; i++)
        {
            keys[i] = ((long)-_kernel.Graph.Degree(vertices[i]) << 32) + vertices[i];
        }

        Array.Sort(keys);
        return Array.ConvertAll(keys, key => (int)key);
    }

    /// <summary>
    /// By falling degree within a factor of two, and then in breadth-first order, which puts neighbours close together.
    /// </summary>
    private int[] ByLocality(ReadOnlySpan<int> component)
    {
        bool[] isSeen = new bool[_kernel.VertexCount];
        int[] queue = new int[component.Length];
        isSeen[queue[0] = component[0]] = true;
        for (int head = 0, tail = 1; head < tail; head++)
        {
            foreach (int u in _kernel.Graph.Neighbors(queue[head]))
            {
                if (!isSeen[u])
                {
                    isSeen[queue[tail++] = u] = true;
                }
            }
        }

        int[] classes = Array.ConvertAll(queue, v => BitOperations.LeadingZeroCount((uint)_kernel.Graph.Degree(v)));
        return Indexes.Pick(queue, IntLists.GroupIndexes(classes, 32).Items);
    }

    private void Keep(int[] vertices, bool[] kept)
    {
        for (int i = 0; i < vertices.Length; i++)
        {
            _kept[vertices[i]] = kept[i];
        }
    }
}
