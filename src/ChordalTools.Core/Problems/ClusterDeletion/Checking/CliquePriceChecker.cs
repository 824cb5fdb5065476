using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Checks prices on any cliques, by trying every cluster that could have a profit. That is exponential at worst. A
/// candidate is worth its weight less its share of each price that is not paid yet, and a cluster is given up when the
/// best candidates that it has room for cannot make it pay.
/// </summary>
internal sealed class CliquePriceChecker(
    AdjacencyGraph graph, long[] weights, IntLists cliquesOf, long[] prices, int maxSize)
{
    private readonly int[] _payers = new int[prices.Length], _sharers = new int[prices.Length];

    /// <summary>False where a cluster has a profit, or the steps run out first.</summary>
    public bool Holds(long stepLimit, CancellationToken token)
    {
        // A cluster starts from its busiest vertex, so that a hub's long list of cliques is read only a few times.
        for (int root = 0; root < weights.Length; root++)
        {
            if (weights[root] > 0 && !HoldsFrom(root, ref stepLimit, token))
            {
                return false;
            }
        }

        return true;
    }

    private bool HoldsFrom(int root, ref long stepsLeft, CancellationToken token)
    {
        Stack<Branch> path = [];
        path.Push(Extend(
            root, 0, Array.FindAll([.. graph.Neighbors(root)], u => weights[u] > 0 && IsAfter(u, root)), 1));
        while (path.TryPeek(out Branch? branch))
        {
            token.ThrowIfCancellationRequested();
            if (branch.Profit > 0 || (stepsLeft -= 1 + branch.Candidates.Length) < 0)
            {
                return false;
            }

            int next = branch.Next++;
            if (next == branch.Candidates.Length)
            {
                Pay(path.Pop().Member, -1);
            }
            else if (branch.Profit + branch.Hopes[next] > 0)
            {
                int v = branch.Candidates[next];
                path.Push(Extend(
                    v, branch.Profit, path.Count + 1 < maxSize ? Following(v, branch.Candidates) : [], path.Count + 1));
            }
        }

        return true;
    }

    private bool IsAfter(int u, int v) =>
        graph.Degree(u) < graph.Degree(v) || (graph.Degree(u) == graph.Degree(v) && u > v);

    /// <summary>The candidates, ascending, that are next to v and after it.</summary>
    private int[] Following(int v, int[] candidates) => graph.Degree(v) < candidates.Length
        ? Array.FindAll([.. graph.Neighbors(v)], u => IsAfter(u, v) && Array.BinarySearch(candidates, u) >= 0)
        : Array.FindAll(candidates, u => IsAfter(u, v) && graph.HasEdge(u, v));

    private Branch Extend(int v, long profit, int[] candidates, int size)
    {
        profit += weights[v] - Pay(v, 1);
        int room = maxSize - size;
        candidates = room == 0 ? [] : candidates;
        long[] hopes = new long[candidates.Length];
        Array.ForEach(candidates, u => Share(u, 1));

        // From the last candidate backwards, each with the best of those after it.
        PriorityQueue<long, long> best = new();
        long sum = 0;
        long[] keys = Array.ConvertAll(candidates, u => ((long)graph.Degree(u) << 32) - u);
        int[] order = Indexes.All(candidates.Length);
        Array.Sort(keys, order);
        foreach (int i in order)
        {
            long worth = weights[candidates[i]];
            foreach (int clique in cliquesOf[candidates[i]])
            {
                worth -= _payers[clique] > 0 ? 0 : prices[clique] / Math.Min(room, _sharers[clique]);
            }

            hopes[i] = worth + sum;
            best.Enqueue(Math.Max(0, worth), worth);
            sum += Math.Max(0, worth) - (best.Count == room ? best.Dequeue() : 0);
        }

        Array.ForEach(candidates, u => Share(u, -1));
        return new(v, profit, candidates, hopes);
    }

    /// <summary>Counts v in or out as a payer of its cliques. Returns the prices that nobody paid before.</summary>
    private long Pay(int v, int change)
    {
        long due = 0;
        foreach (int clique in cliquesOf[v])
        {
            due += _payers[clique] == 0 ? prices[clique] : 0;
            _payers[clique] += change;
        }

        return due;
    }

    private void Share(int v, int change)
    {
        foreach (int clique in cliquesOf[v])
        {
            _sharers[clique] += change;
        }
    }

    private sealed record Branch(int Member, long Profit, int[] Candidates, long[] Hopes)
    {
        public int Next { get; set; }
    }
}
