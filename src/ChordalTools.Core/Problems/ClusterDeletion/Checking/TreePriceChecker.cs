using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Checks prices on a clique forest: in every clique, a maximum flow must route each vertex's weight to the nodes that
/// hold it.
/// </summary>
internal sealed class TreePriceChecker
{
    // A vertex in more priced nodes than this has them pooled, or its many cliques would each list them all.
    private const int Crowded = 128;

    // A pool is named by the bits of one word, and those that are remembered must stay small in all.
    private const int MaxPooledVertices = 64;
    private const int MaxRememberedPools = 10_000;

    private readonly long[] _weights;
    private readonly long[] _prices;
    private readonly IntLists _pricedNodesOf;
    private readonly long[] _reach;
    private readonly ulong[] _holders;
    private readonly Dictionary<string, Dictionary<ulong, long>> _pools = [];

    private TreePriceChecker(long[] weights, long[] prices, IntLists cliques)
    {
        _weights = weights;
        _prices = prices;
        _pricedNodesOf = IntLists.From(prices.Select((price, node) => price > 0 ? cliques[node].ToArray() : []))
            .Transpose(weights.Length);
        _reach = [.. weights.Select((_, v) => _pricedNodesOf[v].ToArray().Sum(node => prices[node]))];
        _holders = new ulong[prices.Length];
    }

    public static string? FindFault(Graph graph, long[] weights, TreePrices tree, int maxSize, WorkContext context)
    {
        if (ListCliques(graph.Topology, tree, context.Token) is not { } cliques)
        {
            return "The certificate's cliques are not those of the graph.";
        }

        var checker = new TreePriceChecker(weights, tree.Prices, cliques);
        for (int node = 0; node < cliques.Count; node++)
        {
            context.Token.ThrowIfCancellationRequested();
            if (!checker.Fits(cliques[node].ToArray(), context.Token))
            {
                // The cluster that outweighs its prices may be larger than is allowed.
                return maxSize < weights.Length
                    && new CliquePriceChecker(
                        graph.GetAdjacency(context.Token), weights, checker._pricedNodesOf, tree.Prices, maxSize)
                        .Holds(long.MaxValue, context.Token)
                    ? null
                    : "The certificate fails: a cluster outweighs the prices it touches.";
            }
        }

        return null;
    }

    /// <summary>
    /// The nodes' vertices, or null unless each vertex's earlier neighbours are among the members before it in its
    /// node, and the graph has as many edges as that allows.
    /// Then every clique of the graph lies in the node of its last vertex. With each separator inside its parent, every
    /// node is a clique.
    /// </summary>
    private static IntLists? ListCliques(Topology graph, TreePrices tree, CancellationToken token)
    {
        int n = graph.VertexCount, nodes = tree.Prices.Length;
        if (!tree.Order.Order().SequenceEqual(Enumerable.Range(0, n)) || tree.Parents.Length != nodes
            || !Divides(tree.ResidualStarts, nodes, n) || tree.ResidualStarts[^1] != n
                || !Divides(tree.SeparatorStarts, nodes, tree.SeparatorRanks.Length))
        {
            return null;
        }

        int[] rankOf = Indexes.Positions(tree.Order, n), memberOf = Indexes.Filled(n, -1);
        var separators = new IntLists(tree.SeparatorStarts, tree.SeparatorRanks);
        List<int> starts = [0], members = [];
        CliqueFamily? family = graph is CliqueFamily { AvoidsEdges: true } ? (CliqueFamily)graph : null;
        AdjacencyGraph? lists = family is null ? graph.GetAdjacency(token) : null;
        int[] unseen = [.. Enumerable.Range(0, family?.Sets.Count ?? 0).Select(set => family!.Sets[set].Length)];
        long pairs = 0;
        for (int node = 0; node < nodes; node++)
        {
            token.ThrowIfCancellationRequested();
            int parent = tree.Parents[node], previous = -1;
            foreach (int rank in separators[node])
            {
                if (parent < 0 || parent >= node || rank <= previous || rank >= tree.ResidualStarts[parent + 1]
                    || (rank < tree.ResidualStarts[parent] && separators[parent].BinarySearch(rank) < 0))
                {
                    return null;
                }

                memberOf[previous = rank] = node;
                members.Add(tree.Order[rank]);
            }

            for (int rank = tree.ResidualStarts[node]; rank < tree.ResidualStarts[node + 1]; rank++)
            {
                // A set is tested at its last member.
                memberOf[rank] = node;
                bool fits = lists is null || AreInNode(lists.Neighbors(tree.Order[rank]), rank, node);
                foreach (int set in family is null ? [] : family.SetsOf[tree.Order[rank]])
                {
                    fits &= --unseen[set] > 0 || AreInNode(family!.Sets[set], rank, node);
                }

                if (!fits)
                {
                    return null;
                }

                pairs += members.Count - starts[^1];
                members.Add(tree.Order[rank]);
            }

            starts.Add(members.Count);
        }

        return pairs == graph.EdgeCount ? new([.. starts], [.. members]) : null;

        bool AreInNode(ReadOnlySpan<int> vertices, int rank, int node)
        {
            foreach (int v in vertices)
            {
                if (rankOf[v] < rank && memberOf[rankOf[v]] != node)
                {
                    return false;
                }
            }

            return true;
        }
    }

    private static bool Divides(int[] starts, int parts, int length) =>
        starts.Length == parts + 1 && starts[0] == 0 && starts[^1] <= length
            && starts.Zip(starts.Skip(1)).All(pair => pair.First <= pair.Second);

    private bool Fits(int[] clique, CancellationToken token)
    {
        // A vertex whose nodes could take the whole clique fits whatever the others use.
        List<int> tight = [.. clique.Where(v => _weights[v] > 0)];
        long total = tight.Sum(v => _weights[v]);
        tight.Sort((u, v) => (_reach[u], u).CompareTo((_reach[v], v)));
        for (; tight.Count > 0 && _reach[tight[^1]] >= total; tight.RemoveAt(tight.Count - 1))
        {
            total -= _weights[tight[^1]];
        }

        if (tight.Count == 0)
        {
            return true;
        }

        int[] pooled = [.. tight.Where(v => _pricedNodesOf[v].Length > Crowded).Take(MaxPooledVertices)];
        Dictionary<ulong, long> pools = pooled.Length == 0 ? [] : new(PoolNodes(pooled));
        var network = new SupplyNetwork();
        int[] suppliers = [.. pooled.Select(v => network.AddSupply(_weights[v]))];
        Dictionary<int, int> sinks = [];
        foreach (int v in tight.Except(pooled))
        {
            int supplier = network.AddSupply(_weights[v]);
            for (int i = _pricedNodesOf[v].Length - 1; i >= 0; i--)
            {
                // Low nodes come first, as they have the fewest other takers.
                int node = _pricedNodesOf[v][i];
                if (!sinks.TryGetValue(node, out int sink))
                {
                    ulong holders = pooled.Select((u, bit) =>
                        _pricedNodesOf[u].BinarySearch(node) >= 0 ? 1UL << bit : 0).Aggregate(0UL, (a, b) => a | b);
                    pools[holders] = pools.GetValueOrDefault(holders) - _prices[node];
                    sinks[node] = sink = AddSink(network, _prices[node], holders, suppliers);
                }

                network.Connect(supplier, sink);
            }
        }

        foreach ((ulong holders, long capacity) in pools.Where(pool => pool.Key != 0))
        {
            AddSink(network, capacity, holders, suppliers);
        }

        return network.MaximumFlow(token) == total;
    }

    private static int AddSink(SupplyNetwork network, long capacity, ulong holders, int[] suppliers)
    {
        int sink = network.AddCapacity(capacity);
        for (int bit = 0; bit < suppliers.Length; bit++)
        {
            if ((holders >> bit & 1) == 1)
            {
                network.Connect(suppliers[bit], sink);
            }
        }

        return sink;
    }

    /// <summary>
    /// For each subset of the vertices, as bits, the total price of the nodes that hold just that subset.
    /// </summary>
    private Dictionary<ulong, long> PoolNodes(int[] vertices)
    {
        string key = string.Join(' ', vertices);
        if (_pools.TryGetValue(key, out Dictionary<ulong, long>? pools))
        {
            return pools;
        }

        for (int bit = 0; bit < vertices.Length; bit++)
        {
            foreach (int node in _pricedNodesOf[vertices[bit]])
            {
                _holders[node] |= 1UL << bit;
            }
        }

        pools = [];
        for (int bit = 0; bit < vertices.Length; bit++)
        {
            long alone = 0;
            foreach (int node in _pricedNodesOf[vertices[bit]])
            {
                ulong holders = _holders[node];
                _holders[node] = 0;
                if (holders == 1UL << bit)
                {
                    alone += _prices[node];
                }
                else if (holders != 0)
                {
                    pools[holders] = pools.GetValueOrDefault(holders) + _prices[node];
                }
            }

            pools[1UL << bit] = alone;
        }

        if (_pools.Count == MaxRememberedPools)
        {
            _pools.Clear();
        }

        return _pools[key] = pools;
    }
}
