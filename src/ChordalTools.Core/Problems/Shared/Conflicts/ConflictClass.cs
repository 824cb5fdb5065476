using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Shared;

/// <summary>
/// Tests whether a conflict graph is in one of the seven target classes. A colour with many edges is a clique too large
/// to list, so the tests work from degrees and resources, in linear space; only sparse or small graphs go to the
/// general recogniser.
/// </summary>
internal static class ConflictClass
{
    // The conflicts among this many edges can always be listed.
    private const int SampleSize = 1000;

    /// <summary>
    /// True for the classes whose obstructions are cycles or their complements, which never cross a clique (Theorem 3).
    /// </summary>
    public static bool IsBlockLocal(GraphClass target) =>
        target is GraphClass.Chordal or GraphClass.Perfect or GraphClass.Bipartite;

    /// <summary>
    /// True for the classes with an obstruction in two pieces, so that components cannot be treated apart.
    /// </summary>
    public static bool SpansComponents(GraphClass target) => target is GraphClass.Split or GraphClass.Threshold;

    /// <summary>
    /// The answer, null where perfection was not decided; and after a no, edges that by themselves are outside the
    /// class.
    /// </summary>
    public static (bool? IsMember, int[] Witness) Test(ColoredEdges edges, GraphClass target, WorkContext context)
    {
        if (IsBlockLocal(target))
        {
            return target == GraphClass.Bipartite
                ? TestBipartite(edges, context)
                : TestForHoles(edges, target, context);
        }

        bool isMember = target switch
        {
            GraphClass.Cluster => IsCluster(edges),
            GraphClass.Cograph => ConflictCotree.TryBuild(edges, context.Token) is not null,
            GraphClass.Split => IsSplit(SortedDegrees(edges)),
            GraphClass.Threshold => IsThreshold(SortedDegrees(edges)),
            _ => throw new ArgumentOutOfRangeException(nameof(target)),
        };
        return (isMember, isMember ? [] : Indexes.All(edges.Count));
    }

    /// <summary>
    /// Like <see cref="Test"/> on some of the edges, with a witness from which no edge can be left out.
    /// </summary>
    public static (bool? IsMember, int[] Obstruction) FindObstruction(
        ColoredItems edges, int[] part, GraphClass target, WorkContext context)
    {
        Func<int[], ColoredItems> cut = edges.NewCutter();
        (bool? isMember, int[] witness) = cut(part).Test(target, context);
        witness = Indexes.Pick(part, witness);
        bool isMinimal = isMember != false || IsBlockLocal(target);
        return (isMember,
            isMinimal ? witness : Shrink(witness, some => cut(some).Test(target, context).IsMember == false));
    }

    /// <summary>
    /// A minimal subset that fails, of items that fail together. It takes a binary search for each item kept, and
    /// favours early ones.
    /// </summary>
    public static int[] Shrink(int[] items, Func<int[], bool> fails)
    {
        List<int> needed = [];
        for (int failing = items.Length; ; needed.Add(items[--failing]))
        {
            for (int passing = -1; failing - passing > 1;)
            {
                int middle = (passing + failing) / 2;
                (passing, failing) = fails([.. needed, .. items.AsSpan(0, middle)])
                    ? (passing, middle)
                    : (middle, failing);
            }

            if (failing == 0)
            {
                return [.. needed.Order()];
            }
        }
    }

    private static (bool?, int[]) TestForHoles(ColoredEdges edges, GraphClass target, WorkContext context)
    {
        var peeling = new SimplicialPeeling(edges, context.Token);
        if (peeling.IsChordal)
        {
            return (true, []);
        }

        if (target == GraphClass.Chordal)
        {
            return (false, ConflictHole.Find(edges, peeling, context.Token));
        }

        int[] core = peeling.Core;
        if (core.Length <= SmallPerfectTest.MaxEdges)
        {
            return SmallPerfectTest.FindObstruction(edges, core) is { } obstruction ? (false, obstruction) : (true, []);
        }

        // Two cliques are the complement of a bipartite graph, which is perfect.
        ColoredEdges part = edges.Pick(core);
        if (part.ColorCount <= 2)
        {
            return (true, []);
        }

        // Where there are too many conflicts to list, a sample can still show an obstruction.
        AdjacencyGraph? whole = part.TryListConflicts(context.Token);
        core = whole is null
            ? [.. Enumerable.Range(0, SampleSize).Select(i => core[(long)i * core.Length / SampleSize])]
            : core;
        ClassVerdict verdict = ClassRecognizer.Test(
            whole ?? edges.Pick(core).ToConflictGraph().GetAdjacency(context.Token), target, context);
        return verdict.IsMember == false
            ? (false, Indexes.Pick(core, verdict.Obstruction))
            : (whole is null ? null : verdict.IsMember, []);
    }

    private static (bool?, int[]) TestBipartite(ColoredEdges edges, WorkContext context)
    {
        for (int resource = 0; resource < edges.ResourceCount; resource++)
        {
            if (edges.EdgesAt[resource].Length >= 3)
            {
                return (false, edges.EdgesAt[resource][..3].ToArray());
            }
        }

        AdjacencyGraph conflicts = edges.ToConflictGraph().GetAdjacency(context.Token);
        return BipartiteRecognition.FindSides(conflicts) is null
            ? (false, BipartiteRecognition.FindOddCycle(conflicts))
            : (true, []);
    }

    private static bool IsCluster(ColoredEdges edges)
    {
        ConflictTally tally = ConflictTally.OfAll(edges);
        IntLists components = edges.FindComponents();
        for (int component = 0; component < components.Count; component++)
        {
            foreach (int edge in components[component])
            {
                if (tally.Around(edge) != components[component].Length - 1)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static long[] SortedDegrees(ColoredEdges edges)
    {
        long[] degrees = Array.ConvertAll(Indexes.All(edges.Count), ConflictTally.OfAll(edges).Around);
        Array.Sort(degrees);
        return degrees;
    }

    // Hammer and Simeone (1981): the highest degrees must be exactly those of a clique that touches every other edge of
    // the graph.
    private static bool IsSplit(long[] ascending)
    {
        long clique = 0, balance = 0;
        for (int i = ascending.Length - 1; i >= 0; i--)
        {
            balance += ascending[i] >= clique ? ascending[i] - (2 * clique++) : -ascending[i];
        }

        return balance == 0;
    }

    // Chvátal and Hammer (1977): it must be possible to keep removing a vertex that is adjacent to all the rest or to
    // none.
    private static bool IsThreshold(long[] ascending)
    {
        for (int low = 0, high = ascending.Length - 1; low < high;)
        {
            int removedUniversal = ascending.Length - 1 - high;
            if (ascending[low] == removedUniversal)
            {
                low++;
            }
            else if (ascending[high] - removedUniversal == high - low)
            {
                high--;
            }
            else
            {
                return false;
            }
        }

        return true;
    }
}
