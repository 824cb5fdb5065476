using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>Bounds what one place can hold of some items, by the clashes among just those. For one thread.</summary>
internal sealed class OnePlaceSets(Topology graph, CancellationToken token)
{
    private readonly SubgraphCutter? _cutter = graph is AdjacencyGraph lists ? new(lists) : null;

    /// <summary>
    /// Items that no set without a clash outweighs. They have no clash themselves on intervals, and wherever the
    /// cliques among the items touch no others.
    /// </summary>
    public int[] Heaviest(int[] items, long[] weights)
    {
        if (items.Length < 2)
        {
            return items;
        }

        IntervalModel model = ItemCliques.Relax(_cutter?.Induce(items) ?? graph.Induce(items), token);
        var chain = new IntervalChain(model, Indexes.All(items.Length));
        long[] scratch = new long[items.Length + 1];
        List<int> chosen = [];
        chain.Heaviest(Indexes.Pick(weights, items), scratch);
        chain.ListChosen(scratch, chosen);
        return Indexes.Pick(items, [.. chosen]);
    }
}
