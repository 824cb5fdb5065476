using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// Covers a family of cliques, without its edges where it can: greedily by its own sets; with two keys by a least
/// vertex cover of the bipartite graph on the sets (Kőnig 1931); and otherwise by a search once twins are merged. The
/// first two take O(n √n) at most.
/// </summary>
internal static class FamilyCover
{
    public static Partition Solve(CliqueFamily family, long maxEdges, WorkContext context, Action<Partition> report)
    {
        Partition greedy = Greedy(family);
        report(greedy);
        if (greedy.IsProved)
        {
            return greedy;
        }

        // Twins can share a group in any cover, so the first of each kind stands for the others.
        int[][] shared = [.. Indexes.All(family.VertexCount)
            .Select(v => Array.FindAll(family.SetsOf[v].ToArray(), set => family.Sets[set].Length > 1))];
        Dictionary<string, int> kinds = [];
        List<int> firsts = [];
        int[] kindOf = new int[shared.Length];
        for (int v = 0; v < shared.Length; v++)
        {
            string key = shared[v].Length == 0 ? $"alone {v}" : string.Join(' ', shared[v]);
            if (kinds.TryAdd(key, kinds.Count))
            {
                firsts.Add(v);
            }

            kindOf[v] = kinds[key];
        }

        var merged = new CliqueFamily(IntLists.From(firsts.Select(v => shared[v])), family.Sets.Count);
        Partition? found = TryTwoKeys(merged, context.Token) ?? (merged.EdgeCount > maxEdges
            ? TakeForcedSets(merged, maxEdges, context, cover => report(Lift(cover)))
            : CoverSearch.Solve(merged.GetAdjacency(context.Token), context, cover => report(Lift(cover))));
        return found is null ? greedy : Lift(found).Merge(greedy);

        Partition Lift(Partition cover) => new(
            Indexes.Pick(cover.GroupOf, kindOf), [.. cover.Certificate.Select(kind => firsts[kind])], cover.Bound);
    }

    /// <summary>Always takes the set with the most vertices left. The certificate takes low degrees first.</summary>
    public static Partition Greedy(CliqueFamily family)
    {
        int[] groups = Indexes.Filled(family.VertexCount, -1);
        int[] left = Array.ConvertAll(Indexes.All(family.Sets.Count), set => family.Sets[set].Length);
        long[] reach = Array.ConvertAll(
            Indexes.All(groups.Length), v => Indexes.Pick(left, family.SetsOf[v]).Sum(size => size - 1L));
        PriorityQueue<int, int> queue = new(left.Select((size, set) => (set, -size)));
        int count = 0;
        while (queue.TryDequeue(out int set, out int known) && known < 0)
        {
            if (left[set] < -known)
            {
                queue.Enqueue(set, -left[set]);
                continue;
            }

            foreach (int v in family.Sets[set])
            {
                foreach (int other in groups[v] < 0 ? family.SetsOf[v] : [])
                {
                    (groups[v], left[other]) = (count, left[other] - 1);
                }
            }

            count++;
        }

        int[] order = Indexes.All(groups.Length);
        Array.Sort(reach, order);
        bool[] isClaimed = new bool[left.Length];
        List<int> independent = [];
        foreach (int v in order)
        {
            groups[v] = groups[v] < 0 ? count++ : groups[v];
            if (!Indexes.Pick(isClaimed, family.SetsOf[v]).Contains(true))
            {
                independent.Add(v);
                Array.ForEach(family.SetsOf[v].ToArray(), set => isClaimed[set] = true);
            }
        }

        return new(groups, [.. independent]);
    }

    // A vertex that lies in one set only may as well take all of that set. Null unless this removes most of the edges.
    private static Partition? TakeForcedSets(
        CliqueFamily family, long maxEdges, WorkContext context, Action<Partition> report)
    {
        int[] all = Indexes.All(family.VertexCount), groups = Indexes.Filled(all.Length, -1);
        List<int> independent = [];
        foreach (int v in all.Where(v => groups[v] < 0 && family.SetsOf[v].Length == 1))
        {
            Array.ForEach(family.Sets[family.SetsOf[v][0]].ToArray(), member => groups[member] = independent.Count);
            independent.Add(v);
        }

        int[] rest = Array.FindAll(all, v => groups[v] < 0);
        CliqueFamily left = family.Induce(rest);
        return left.PairCount > family.PairCount / 2
            ? null
            : Lift(Solve(left, maxEdges, context, cover => report(Lift(cover))));

        Partition Lift(Partition cover)
        {
            int[] whole = [.. groups];
            for (int i = 0; i < rest.Length; i++)
            {
                whole[rest[i]] = independent.Count + cover.GroupOf[i];
            }

            return new(
                whole, [.. independent, .. Indexes.Pick(rest, cover.Certificate)], independent.Count + cover.Bound);
        }
    }

    // Each vertex is an edge between its two sets, with an end of its own for each set that it lacks.
    private static Partition? TryTwoKeys(CliqueFamily family, CancellationToken token)
    {
        int[] all = Indexes.All(family.VertexCount);
        if (Array.Exists(all, v => family.SetsOf[v].Length > 2))
        {
            return null;
        }

        int nodes = family.Sets.Count;
        int End(int v, int which) => which < family.SetsOf[v].Length ? family.SetsOf[v][which] : nodes++;
        (int From, int To)[] ends = Array.ConvertAll(all, v => (End(v, 0), End(v, 1)));
        if (MatchingCover.TrySolve(AdjacencyGraph.FromEdges(nodes, ends, token), token) is not { } matched)
        {
            return null;
        }

        bool[] isUnused = Indexes.ToMask(matched.Certificate, nodes);
        return new(
            Partition.Renumber(Array.ConvertAll(ends, edge => isUnused[edge.From] ? edge.To : edge.From)),
            Array.FindAll(all, v => matched.GroupOf[ends[v].From] == matched.GroupOf[ends[v].To]));
    }
}
