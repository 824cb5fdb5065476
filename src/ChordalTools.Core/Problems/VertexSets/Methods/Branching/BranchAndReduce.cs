using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// A largest independent set of a small sparse graph, by branch and reduce (Akiba and Iwata 2016). Each node removes or
/// folds the vertices of degree up to 2, tries <see cref="CliqueCoverBound"/>, and then takes or drops a vertex of high
/// degree. Exponential time.
/// </summary>
internal sealed class BranchAndReduce
{
    // Searches that share the tree part ways at the second vertex taken, which gives each some hundreds of subtrees.
    private const int SharedTakes = 2;

    // Vertices this far below the highest degree may still be the better branch, if their neighbours share few edges.
    private const int DegreeSlack = 3, NeighborsPerInnerEdge = 5;

    private const long WorkPerVertex = 70;

    private readonly int _count;
    private readonly long _weight;
    private readonly (int Index, int Count) _share;
    private readonly Stack<Node> _open = new();
    private readonly int[] _degrees, _members;
    private readonly CliqueCoverBound _bound = new();

    // Folding adds edges, so a node that folds copies the graph. The search is depth first: one copy a depth is enough.
    private readonly SmallSet[]?[] _graphAtDepth;

    /// <summary>Every vertex has the same <paramref name="weight"/>.</summary>
    public BranchAndReduce(AdjacencyGraph graph, long weight, (int Index, int Count) share)
    {
        (_count, _weight, _share) = (graph.VertexCount, weight, share);
        (_degrees, _members, _graphAtDepth) = (new int[_count], new int[_count], new SmallSet[_count + 1][]);
        int[] all = Indexes.All(_count);
        _open.Push(new()
        {
            Graph = Array.ConvertAll(all, v => SmallSet.Of(graph.Neighbors(v).ToArray())),
            Left = SmallSet.Of(all),
            Bound = _count,
        });
    }

    /// <summary>A bound on the sets not seen when the work or the time ran out, or else long.MinValue.</summary>
    public long Resume(BudgetIncumbent best, long work, WorkContext context)
    {
        while (work > 0 && _open.Count > 0 && !context.ShouldStop())
        {
            Node node = _open.Pop();
            work -= WorkPerVertex * node.Left.Count;
            Reduce(ref node);
            if (node.Left.IsEmpty)
            {
                Offer(node, best);
                continue;
            }

            int toBeat = (int)(best.Values[0] / _weight);
            node.Bound = Math.Min(
                node.Bound, node.Size + _bound.Find(node.Graph, node.Left, _degrees, toBeat - node.Size));
            if (node.Bound > toBeat)
            {
                Branch(node);
            }
        }

        return _open.Count == 0 ? long.MinValue : _weight * _open.Max(node => node.Bound);
    }

    /// <summary>Leaves no vertex of degree below 3, and sets the degrees of the others.</summary>
    private void Reduce(ref Node node)
    {
        SmallSet changed = default;
        foreach (int v in node.Left.CopyTo(_members))
        {
            if ((_degrees[v] = (node.Graph[v] & node.Left).Count) <= 2)
            {
                changed |= SmallSet.Of(v);
            }
        }

        for (; !changed.IsEmpty; changed &= node.Left)
        {
            int v = changed.First;
            changed -= SmallSet.Of(v);
            SmallSet neighbors = node.Graph[v] & node.Left;
            if ((_degrees[v] = neighbors.Count) > 2)
            {
                continue;
            }

            foreach (int neighbor in neighbors)
            {
                changed |= node.Graph[neighbor];
            }

            if (_degrees[v] == 2 && (node.Graph[neighbors.First] & neighbors).IsEmpty)
            {
                changed |= neighbors;
                FoldAt(ref node, v, neighbors);
            }
            else
            {
                node.Take(v);
            }
        }
    }

    private void FoldAt(ref Node node, int center, SmallSet neighbors)
    {
        int kept = neighbors.First, merged = (neighbors - SmallSet.Of(kept)).First;
        SmallSet[] graph = _graphAtDepth[node.Depth] ??= new SmallSet[_count];
        if (node.Graph != graph)
        {
            node.Graph.CopyTo(graph, 0);
        }

        (node.Graph, node.LastFold) = (graph, new(center, kept, merged, node.LastFold));
        node.Left -= SmallSet.Of(center) | SmallSet.Of(merged);
        node.Size++;
        graph[kept] |= graph[merged];
        foreach (int v in graph[merged] & node.Left)
        {
            graph[v] |= SmallSet.Of(kept);
        }
    }

    private void Branch(Node node)
    {
        int v = ChooseBranch(node.Graph, node.Left);
        node.Depth++;
        _open.Push(node with { Left = node.Left - SmallSet.Of(v) });
        if (++node.Takes != SharedTakes || node.Depth % _share.Count == _share.Index)
        {
            node.Take(v);
            _open.Push(node);
        }
    }

    private int ChooseBranch(SmallSet[] graph, SmallSet left)
    {
        int highest = 0, chosen = -1, bestScore = int.MinValue;
        ReadOnlySpan<int> members = left.CopyTo(_members);
        foreach (int v in members)
        {
            highest = Math.Max(highest, _degrees[v]);
        }

        foreach (int v in members)
        {
            if (_degrees[v] < highest - DegreeSlack)
            {
                continue;
            }

            SmallSet neighbors = graph[v] & left;
            int score = NeighborsPerInnerEdge * _degrees[v];
            foreach (int neighbor in neighbors)
            {
                score -= (graph[neighbor] & neighbors).Count;
            }

            (chosen, bestScore) = score > bestScore ? (v, score) : (chosen, bestScore);
        }

        return chosen;
    }

    private void Offer(Node leaf, BudgetIncumbent best)
    {
        SmallSet set = leaf.Taken;
        for (Fold? fold = leaf.LastFold; fold is not null; fold = fold.Earlier)
        {
            set |= SmallSet.Of(set.Has(fold.Kept) ? fold.Merged : fold.Center);
        }

        best.Offer(0, leaf.Size * _weight, () => [.. set]);
    }

    /// <summary>From here on, Kept stands for both neighbours of Center. Without it, Center is in the set.</summary>
    private sealed record Fold(int Center, int Kept, int Merged, Fold? Earlier);

    private struct Node
    {
        public SmallSet[] Graph;
        public SmallSet Left, Taken;
        public Fold? LastFold;

        /// <summary>The vertices taken, and one for each fold.</summary>
        public int Size;

        /// <summary>On the size of every set below this node.</summary>
        public int Bound;

        /// <summary>The branches that lead here, and how many of them took their vertex.</summary>
        public int Depth, Takes;

        public void Take(int v)
        {
            Left -= Graph[v] | SmallSet.Of(v);
            Taken |= SmallSet.Of(v);
            Size++;
        }
    }
}
