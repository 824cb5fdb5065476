using System.Runtime.InteropServices;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Decomposition;

/// <summary>A tree decomposition that can be edited: ascending lists of vertices (bags), linked in a forest.</summary>
internal sealed class BagTree
{
    /// <summary>The memory of one vertex in one bag, with its copies in the separators of a forest.</summary>
    private const int BytesPerCell = 16;

    /// <summary>Null for a bag that was merged away.</summary>
    public List<int[]?> Bags { get; } = [];

    public List<HashSet<int>> Links { get; } = [];

    /// <summary>The width before any editing.</summary>
    public int Width { get; private set; }

    /// <summary>The edges of the triangulation before any editing.</summary>
    public long EdgeCount { get; private set; }

    /// <summary>
    /// The maximal cliques left by eliminating the vertices in order; null where they pass the width, the edge limit
    /// or the memory. With a <paramref name="clock"/>, once its time or the memory is up, all that is left becomes one
    /// bag.
    /// </summary>
    public static BagTree? Eliminate(
        AdjacencyGraph graph, int[] order, int maxWidth, CancellationToken token, WorkContext? clock = null)
    {
        var tree = new BagTree();
        int[] position = Indexes.Positions(order, order.Length), seenBy = Indexes.Filled(order.Length, -1);

        // Each vertex passes its later neighbours, with its bag, to the first of them.
        var passed = new List<Handover>?[order.Length];
        List<int> later = [];
        long cells = 0, cellsThatFit = 0;
        foreach (int v in order)
        {
            token.ThrowIfCancellationRequested();
            List<Handover> children = passed[v] ?? [];
            passed[v] = null;
            later.Clear();
            Gather(graph.Neighbors(v), v);
            children.ForEach(child => Gather(child.Later, v));
            bool isFull = cells > cellsThatFit && !Memory.Fits(BytesPerCell * (cellsThatFit = 2 * cells));
            bool isLast = isFull || clock?.ShouldStop() == true || later.Count == order.Length - 1 - position[v];
            if (isLast)
            {
                later.Clear();
                foreach (int u in order.AsSpan(position[v] + 1))
                {
                    later.Add(u);
                    children.AddRange(passed[u] ?? []);
                }
            }

            tree.Width = Math.Max(tree.Width, later.Count);
            tree.EdgeCount += isLast ? later.Count * (later.Count + 1L) / 2 : later.Count;
            if (tree.Width > maxWidth || ((isFull || tree.EdgeCount > Limits.MaxEdges) && clock is null))
            {
                return null;
            }

            int[] members = [v, .. later];
            Array.Sort(members);
            int bag = children.Find(child => child.Later.Length == members.Length)?.Bag ?? tree.Add(members);
            children.ForEach(child => tree.Link(child.Bag, bag));
            cells += tree.Bags[bag] == members ? members.Length : 0;
            if (isLast)
            {
                break;
            }

            int first = order.Length;
            foreach (int u in later)
            {
                first = Math.Min(first, position[u]);
            }

            if (later.Count > 0)
            {
                (passed[order[first]] ??= []).Add(new(bag, [.. later]));
            }
        }

        return tree;

        void Gather(ReadOnlySpan<int> vertices, int v)
        {
            foreach (int u in vertices)
            {
                if (position[u] > position[v] && seenBy[u] != v)
                {
                    seenBy[u] = v;
                    later.Add(u);
                }
            }
        }
    }

    public int Add(int[] vertices)
    {
        Bags.Add(vertices);
        Links.Add([]);
        return Bags.Count - 1;
    }

    public void Link(int a, int b)
    {
        if (a != b)
        {
            Links[a].Add(b);
            Links[b].Add(a);
        }
    }

    /// <summary>Hangs <paramref name="bag"/> on another neighbour.</summary>
    public void Relink(int bag, int from, int to)
    {
        Links[bag].Remove(from);
        Links[from].Remove(bag);
        Link(bag, to);
    }

    /// <summary>The nodes come in depth-first order. Needs that no bag lies inside another.</summary>
    public CliqueForest ToForest(int vertexCount)
    {
        int[] rankOf = Indexes.Filled(vertexCount, -1);
        bool[] isPlaced = new bool[Bags.Count];
        List<int> order = [], residualStarts = [], parents = [], separatorStarts = [0], separators = [];
        int[] parentOf = Indexes.Filled(Bags.Count, -1);
        var pending = new Stack<int>(Indexes.All(Bags.Count));
        while (pending.TryPop(out int bag))
        {
            if (isPlaced[bag] || Bags[bag] is not { } members)
            {
                continue;
            }

            isPlaced[bag] = true;
            residualStarts.Add(order.Count);
            foreach (int v in members)
            {
                if (rankOf[v] >= 0)
                {
                    separators.Add(rankOf[v]);
                    continue;
                }

                rankOf[v] = order.Count;
                order.Add(v);
            }

            CollectionsMarshal.AsSpan(separators)[separatorStarts[^1]..].Sort();
            separatorStarts.Add(separators.Count);
            foreach (int neighbor in Links[bag])
            {
                parentOf[neighbor] = parents.Count;
                pending.Push(neighbor);
            }

            parents.Add(parentOf[bag]);
        }

        return new(
            [.. order], [.. residualStarts, vertexCount], [.. parents], new([.. separatorStarts], [.. separators]));
    }

    private sealed record Handover(int Bag, int[] Later);
}
