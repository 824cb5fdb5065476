using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>The least and the most uses of any vertex, kept edges included.</summary>
internal readonly record struct UseRange(int Idlest, int Busiest)
{
    public bool Contains(UseRange other) => Idlest <= other.Idlest && other.Busiest <= Busiest;
}

/// <summary>
/// The limits of a matching in the methods' terms. Kept edges are taken out, and so is every edge that they rule out or
/// that loses weight; what is left of them is the uses that each vertex starts with. O(m log m).
/// </summary>
internal sealed class RotaRules
{
    /// <summary>The rules of a plain matching.</summary>
    public RotaRules(ColoredEdges edges)
    {
        (Edges, Origins, MaxUses, KeptUses) = (edges, [], 1, new int[edges.ResourceCount]);
        ByRank = Ranks = FirstClose = LastClose = Indexes.All(edges.ColorCount);
    }

    /// <summary>Throws NoSolution where the kept edges conflict.</summary>
    public RotaRules(Graph graph, ColoredEdges all, long[] weights, PlanLimits limits, CancellationToken token)
    {
        MaxUses = limits.MaxPerVertex ?? 1;
        HasGap = limits.MinGap > 0 && MaxUses > 1;
        ByRank = Indexes.All(all.ColorCount);
        (FirstClose, LastClose) = (Indexes.All(ByRank.Length), Indexes.All(ByRank.Length));
        if (HasGap)
        {
            ColorPlaces.RequireOneKind(graph.EdgeData?.ColorNames ?? []);
            RankColors(ColorPlaces.Of(graph.EdgeData?.ColorNames ?? []), limits.MinGap!.Value);
        }

        Ranks = Indexes.Positions(ByRank, ByRank.Length);
        int[] kept = [.. (limits.Keep ?? []).OrderBy(edge => Ranks[all.ColorOf(edge)])];
        IntLists keptAt = all.Restrict(kept).EdgesAt;
        int[] keptRanks = Array.ConvertAll(keptAt.Items, i => Ranks[all.ColorOf(kept[i])]);
        KeptUses = Array.ConvertAll(Indexes.All(all.ResourceCount), resource => keptAt[resource].Length);
        for (int resource = 0; resource < all.ResourceCount && kept.Length > 0; resource++)
        {
            RequireFit(graph, limits, all, resource, Indexes.Pick(kept, keptAt[resource]));
        }

        token.ThrowIfCancellationRequested();
        Origins = kept.Length == 0 && !weights.AsSpan().ContainsAnyInRange(long.MinValue, -1)
            ? Indexes.All(all.Count)
            : all.EdgesWhere(edge => weights[edge] >= 0 && all.ClaimsOf(edge) is [int color, int from, int to]
                && KeptUses[color] == 0 && IsFree(from, Ranks[color]) && IsFree(to, Ranks[color]));
        Edges = Origins.Length == all.Count ? all : all.Restrict(Origins);

        bool IsFree(int vertex, int rank)
        {
            ReadOnlySpan<int> taken = keptRanks.AsSpan(keptAt.Starts[vertex], KeptUses[vertex]);
            int next = taken.BinarySearch(FirstClose[rank]);
            return taken.Length < MaxUses && next < 0 && (~next == taken.Length || taken[~next] > LastClose[rank]);
        }
    }

    /// <summary>The edges that may still be chosen. Resources have the numbers that they have in the graph.</summary>
    public ColoredEdges Edges { get; }

    /// <summary>Their numbers in the graph, ascending.</summary>
    public int[] Origins { get; }

    public int MaxUses { get; }

    public bool IsMatching => MaxUses == 1;

    public int[] KeptUses { get; }

    public bool HasGap { get; }

    /// <summary>The colours in order of time, and each colour's position in that order.</summary>
    public int[] ByRank { get; }

    public int[] Ranks { get; }

    /// <summary>For each rank, the lowest and the highest rank that a vertex cannot have as well.</summary>
    public int[] FirstClose { get; }

    public int[] LastClose { get; }

    public IEnumerable<int> Vertices => Enumerable.Range(Edges.ColorCount, Edges.ResourceCount - Edges.ColorCount);

    /// <summary>How many of the edges each resource could take, if nothing but the gap held it back.</summary>
    public int[] Reach => field ??= CountReach();

    public int RankOf(int edge) => Ranks[Edges.ColorOf(edge)];

    /// <summary>The gains of the graph's edges, with 0 for those that may not be chosen.</summary>
    public long[] Mask(long[] gains)
    {
        long[] masked = new long[gains.Length];
        Array.ForEach(Origins, edge => masked[edge] = gains[edge]);
        return masked;
    }

    /// <summary>How many more edges each resource can take.</summary>
    public int[] RoomUpTo(int busiest) => [.. Reach.Select((reach, resource) =>
        resource < Edges.ColorCount ? 1 : Math.Min(reach, busiest - KeptUses[resource]))];

    public UseRange RangeOf(int[] chosen)
    {
        int[] uses = [.. KeptUses];
        Array.ForEach(Edges.Restrict(chosen).Claims, resource => uses[resource]++);
        uses = [.. uses.Skip(Edges.ColorCount).DefaultIfEmpty()];
        return new(uses.Min(), uses.Max());
    }

    private void RankColors(decimal[] places, decimal gap)
    {
        Array.Sort(places, ByRank);
        for (int rank = 0, first = 0; rank < places.Length; rank++)
        {
            while (places[rank] - places[first] > gap)
            {
                LastClose[first++] = rank - 1;
            }

            (FirstClose[rank], LastClose[rank]) = (first, places.Length - 1);
        }
    }

    // Taking each colour as early as possible fits the most.
    private int[] CountReach()
    {
        int[] counts = new int[Edges.ResourceCount], freeFrom = new int[Edges.ResourceCount];
        for (int rank = 0; rank < ByRank.Length; rank++)
        {
            foreach (int edge in Edges.EdgesAt[ByRank[rank]])
            {
                foreach (int resource in Edges.ClaimsOf(edge))
                {
                    if (freeFrom[resource] <= rank)
                    {
                        (counts[resource], freeFrom[resource]) = (counts[resource] + 1, LastClose[rank] + 1);
                    }
                }
            }
        }

        return counts;
    }

    private void RequireFit(Graph graph, PlanLimits limits, ColoredEdges all, int resource, int[] kept)
    {
        string Name() => graph.VertexTable.NameOf(resource - all.ColorCount);
        if (resource < all.ColorCount && kept.Length > 1)
        {
            throw Refuse(kept, $"the colour {graph.EdgeData!.ColorNames[resource]} can be used only once");
        }

        if (kept.Length > MaxUses)
        {
            throw Refuse(kept, $"{Name()} may be in only {Wording.Count(MaxUses, "chosen edge")} (-MaxPerVertex)");
        }

        for (int i = 1; i < kept.Length; i++)
        {
            if (Ranks[all.ColorOf(kept[i])] <= LastClose[Ranks[all.ColorOf(kept[i - 1])]])
            {
                throw Refuse(
                    kept[(i - 1)..(i + 1)],
                    $"they leave {Name()} less rest than -MinGap {Wording.Number(limits.MinGap!.Value)} asks for");
            }
        }

        ChordalToolsException Refuse(int[] some, string reason)
        {
            IReadOnlyList<Edge> edges = DerivedGraphs.EdgesAt(graph, some);
            string each = some.Length > 2 ? "all" : "both";
            return ProblemErrors.NoSolution(graph, $"{Wording.List(edges)} cannot {each} be kept: {reason}.", edges);
        }
    }
}
