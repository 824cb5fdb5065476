using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Decomposition;

/// <summary>
/// Makes a triangulation minimal. An added edge can go exactly when only one maximal clique holds it (Rose, Tarjan and
/// Lueker 1976). So each bag is split until every pair in it is an edge of the graph or lies in a neighbouring bag too.
/// A visit to a bag of b vertices costs O(b²/w) for each neighbouring bag, with words of w bits.
/// </summary>
internal sealed class BagRefiner(AdjacencyGraph graph, BagTree tree, CancellationToken token)
{
    /// <summary>A list this many times as long as the bag is searched rather than walked.</summary>
    private const int SearchRatio = 8;

    private readonly int[] _local = Indexes.Filled(graph.VertexCount, -1);
    private readonly Queue<int> _pending = new(Indexes.All(tree.Bags.Count));
    private readonly HashSet<int> _isPending = [.. Indexes.All(tree.Bags.Count)];

    public BagTree Refine()
    {
        while (_pending.TryDequeue(out int bag))
        {
            _isPending.Remove(bag);
            int[] members = tree.Bags[bag] ?? [];
            for (int i = 0; i < members.Length; i++)
            {
                _local[members[i]] = i;
            }

            Refine(bag, members);
            foreach (int v in members)
            {
                _local[v] = -1;
            }
        }

        return tree;
    }

    private static void AddClique(BitMatrix pairs, ReadOnlySpan<ulong> clique)
    {
        foreach (int i in Bits.Members(clique))
        {
            Bits.Unite(pairs[i], clique, pairs[i]);
        }
    }

    private void Refine(int bag, int[] members)
    {
        // A vertex needs (must share a bag with) itself, its neighbours in the graph, and those with it in a
        // neighbouring bag.
        var needed = new BitMatrix(members.Length);
        List<Neighbor> neighbors = [];
        foreach (int other in tree.Links[bag])
        {
            token.ThrowIfCancellationRequested();
            ulong[] shared = new ulong[needed.Words];
            if (AddWithin(shared, members, tree.Bags[other]) == members.Length)
            {
                Dissolve(bag, other);
                return;
            }

            neighbors.Add(new(other, shared));
            AddClique(needed, shared);
        }

        bool isTight = true;
        for (int i = 0; i < members.Length; i++)
        {
            needed.Set(i, i);
            AddWithin(needed[i], members, graph.Neighbors(members[i]));
            isTight &= Bits.Count(needed[i]) == members.Length;
        }

        if (!isTight)
        {
            Split(bag, members, needed, neighbors);
        }
    }

    private void Dissolve(int bag, int host)
    {
        foreach (int other in tree.Links[bag].ToArray())
        {
            tree.Relink(other, bag, host);
        }

        tree.Bags[bag] = null;
        Revisit(host);
    }

    /// <summary>A vertex that does not need all the others moves to a new bag, with those that it does need.</summary>
    private void Split(int bag, int[] members, BitMatrix needed, List<Neighbor> neighbors)
    {
        ulong[] staying = new ulong[needed.Words];
        Bits.Fill(staying, members.Length);
        while (FindLoosest(needed, staying) is >= 0 and var leaving)
        {
            token.ThrowIfCancellationRequested();
            ulong[] company = new ulong[needed.Words];
            Bits.Intersect(needed[leaving], staying, company);
            int split = tree.Add(Pick(members, company));
            Bits.Remove(company, leaving);
            Bits.Remove(staying, leaving);
            AddClique(needed, company);
            foreach (Neighbor follower in neighbors.FindAll(neighbor => Bits.Has(neighbor.Shared, leaving)))
            {
                tree.Relink(follower.Bag, bag, split);
            }

            neighbors.RemoveAll(neighbor => Bits.Has(neighbor.Shared, leaving));
            neighbors.Add(new(split, company));
            tree.Link(split, bag);
            Revisit(split);
        }

        tree.Bags[bag] = Pick(members, staying);
        Revisit(bag);
    }

    /// <summary>The vertex that needs the fewest of those staying; -1 where each needs all.</summary>
    private static int FindLoosest(BitMatrix needed, ulong[] staying)
    {
        int loosest = -1, fewest = Bits.Count(staying);
        foreach (int i in Bits.Members(staying))
        {
            if (Bits.CountCommon(needed[i], staying) is var count && count < fewest)
            {
                (loosest, fewest) = (i, count);
            }
        }

        return loosest;
    }

    private static int[] Pick(int[] members, ulong[] positions)
    {
        List<int> picked = [];
        foreach (int i in Bits.Members(positions))
        {
            picked.Add(members[i]);
        }

        return [.. picked];
    }

    private void Revisit(int bag)
    {
        if (_isPending.Add(bag))
        {
            _pending.Enqueue(bag);
        }
    }

    /// <summary>
    /// Adds the positions of the current bag's members that are in another ascending list, and counts them.
    /// </summary>
    private int AddWithin(Span<ulong> positions, int[] members, ReadOnlySpan<int> others)
    {
        int count = 0;
        bool searches = others.Length > SearchRatio * members.Length;
        foreach (int v in searches ? members : others)
        {
            if (searches ? others.BinarySearch(v) >= 0 : _local[v] >= 0)
            {
                Bits.Add(positions, _local[v]);
                count++;
            }
        }

        return count;
    }

    /// <summary>A neighbouring bag, and the positions in the current bag of the vertices that it shares.</summary>
    private sealed record Neighbor(int Bag, ulong[] Shared);
}
