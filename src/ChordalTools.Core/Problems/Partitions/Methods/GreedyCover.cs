using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// A good clique cover by iterated greedy passes (Culberson and Luo 1996), each O(n + m): every vertex joins the first
/// group that it is fully linked to. Taking the vertices group by group, in any order of the groups, never needs more
/// of them. O(n + m) a pass.
/// </summary>
internal static class GreedyCover
{
    // The passes end after about a quarter of a second of work, or after this many without a gain.
    private const long MaxWork = 50_000_000;
    private const int MaxIdlePasses = 200;

    public static Partition Find(AdjacencyGraph graph, WorkContext context)
    {
        int[] independent = FindIndependentSet(graph, context.Token);
        bool[] isIndependent = Indexes.ToMask(independent, graph.VertexCount);
        int[] groups = Pass(
            graph, [.. independent, .. Indexes.Where(isIndependent, false).OrderBy(graph.Degree)], context.Token);
        int count = Partition.CountOf(groups),
            bound = count == independent.Length ? count : Math.Max(independent.Length, FractionalBound(graph, context));
        var random = new SplitMix(1);
        long work = 0;
        for (int idle = 0; count > bound && idle < MaxIdlePasses && work < MaxWork && !context.ShouldStop();)
        {
            int[] place = Indexes.All(count);
            if (random.Next(4) == 0)
            {
                random.Shuffle<int>(place);
            }
            else
            {
                Array.Reverse(place);
            }

            groups = Pass(graph, IntLists.GroupIndexes(Indexes.Pick(place, groups), count).Items, context.Token);
            (idle, count) = (Partition.CountOf(groups) < count ? 0 : idle + 1, Partition.CountOf(groups));
            work += (4L * graph.VertexCount) + (2 * graph.EdgeCount);
        }

        return new(groups, independent, bound);
    }

    // A fractional bound: weigh each vertex by 1 / (the size of its largest clique). No group then weighs over 1, so
    // the total weight bounds the groups. 0 where the cliques are too many to list.
    private static int FractionalBound(AdjacencyGraph graph, WorkContext context)
    {
        const long Whole = 1L << 32;
        var search = new MaximalCliqueSearch(graph, new(graph, context.Token), context.Token);
        int[] largest = new int[graph.VertexCount];
        foreach (int[]? clique in search.List())
        {
            if (search.Work > 100 * (graph.VertexCount + graph.EdgeCount) || context.ShouldStop())
            {
                return 0;
            }

            foreach (int v in clique ?? [])
            {
                largest[v] = Math.Max(largest[v], clique!.Length);
            }
        }

        return (int)((largest.Sum(size => Whole / size) + Whole - 1) / Whole);
    }

    public static int[] Pass(AdjacencyGraph graph, int[] order, CancellationToken token)
    {
        int[] groups = Indexes.Filled(order.Length, -1);
        var tallies = new (int Size, int Linked, int CountedFor)[order.Length];
        int count = 0;
        foreach (int v in order)
        {
            token.ThrowIfCancellationRequested();
            int first = count;
            foreach (int neighbor in graph.Neighbors(v))
            {
                if (groups[neighbor] is >= 0 and var group)
                {
                    ref (int Size, int Linked, int CountedFor) tally = ref tallies[group];
                    (tally.Linked, tally.CountedFor) = (tally.CountedFor == v ? tally.Linked + 1 : 1, v);
                    first = tally.Linked == tally.Size ? Math.Min(first, group) : first;
                }
            }

            tallies[groups[v] = first].Size++;
            count = Math.Max(count, first + 1);
        }

        return groups;
    }

    /// <summary>Always takes a vertex with the fewest neighbours left.</summary>
    private static int[] FindIndependentSet(AdjacencyGraph graph, CancellationToken token)
    {
        int[] degree = Array.ConvertAll(Indexes.All(graph.VertexCount), graph.Degree);
        bool[] isGone = new bool[degree.Length];
        var waiting = new Stack<int>?[degree.Max() + 1];
        List<int> chosen = [];
        int lowest = 0;
        Array.ForEach(Indexes.All(degree.Length), Enqueue);
        while (lowest < waiting.Length)
        {
            if (waiting[lowest] is not { } stack || !stack.TryPop(out int v))
            {
                lowest++;
            }
            else if (!isGone[v])
            {
                token.ThrowIfCancellationRequested();
                chosen.Add(v);
                isGone[v] = true;
                foreach (int neighbor in graph.Neighbors(v))
                {
                    Drop(neighbor);
                }
            }
        }

        return [.. chosen];

        void Enqueue(int v)
        {
            (waiting[degree[v]] ??= []).Push(v);
            lowest = Math.Min(lowest, degree[v]);
        }

        void Drop(int v)
        {
            foreach (int neighbor in isGone[v] ? [] : graph.Neighbors(v))
            {
                if (!isGone[neighbor])
                {
                    degree[neighbor]--;
                    Enqueue(neighbor);
                }
            }

            isGone[v] = true;
        }
    }
}
