using ChordalTools.Algorithms.Recognition;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// The vertices of -Keep. They can all stay exactly when they form clusters by themselves. Each is then made heavier
/// than all that could stand in its way, so that every best answer keeps it. Linear in the size of the graph.
/// </summary>
internal sealed class Pins
{
    private readonly ClusterProblem _rules;
    private readonly int[] _pins;

    // As positions among the pins.
    private readonly IntLists _clusters = new([0], []);

    /// <summary>Fails with NoSolution where the pins cannot all stay.</summary>
    public Pins(Graph graph, int[] pins, int maxSize, CancellationToken token)
    {
        (_rules, _pins) = (new(graph.Topology, graph.Weights.Units, maxSize), pins);
        if (pins.Length == 0)
        {
            return;
        }

        Topology pinned = graph.Topology.Induce(pins);
        if (ClusterRecognition.Test(pinned, token).Obstruction is { } path)
        {
            throw ClusterDeletionErrors.KeptPath(graph, Indexes.Pick(pins, path));
        }

        _clusters = Components.Find(pinned);
        for (int cluster = 0; cluster < _clusters.Count; cluster++)
        {
            if (_clusters[cluster].Length > maxSize)
            {
                int[] tooMany = Indexes.Pick(pins, _clusters[cluster][..(maxSize + 1)]);
                throw ClusterDeletionErrors.KeptTooMany(graph, tooMany, maxSize);
            }
        }
    }

    /// <summary>The weights with the pins raised, and by how much each was.</summary>
    public (long[] Weights, long[]? Bonuses) Raise(long[] gains, CancellationToken token)
    {
        if (_pins.Length == 0)
        {
            return (gains, null);
        }

        long[] weights = [.. gains], bonuses = new long[_pins.Length];
        Array.ForEach(_pins, pin => weights[pin] = 0);
        long[] around = WeighNeighbors(weights, token);
        long room = ClusterDeletionAnswer.MaxTotal - (_rules with { Weights = gains }).PositiveWeight;
        for (int cluster = 0; cluster < _clusters.Count; cluster++)
        {
            // Putting a pin back costs its own neighbours, and those in the cluster of a pin that is there already.
            long aroundMates = _clusters[cluster].Length > 1 ? Indexes.Pick(around, _clusters[cluster]).Max() : 0;
            foreach (int i in _clusters[cluster])
            {
                bonuses[i] = Math.Max(0, around[i] + aroundMates + 1 - gains[_pins[i]]);
                weights[_pins[i]] = gains[_pins[i]] + bonuses[i];
                if ((room -= bonuses[i]) < 0)
                {
                    throw ProblemErrors.WeightsTooLong("-Keep");
                }
            }
        }

        return (weights, bonuses);
    }

    /// <summary>The gains, with none for a vertex that cannot stay beside the pins.</summary>
    public long[] WithoutBlocked(long[] gains, CancellationToken token)
    {
        if (_pins.Length == 0)
        {
            return gains;
        }

        ClusterBuilder builder = ClusterBuilder.For(_rules, token);
        Array.ForEach(_pins, builder.TryAdd);
        return [.. gains.Select((gain, v) => builder.Kept[v] || builder.Admits(v) ? gain : 0)];
    }

    /// <summary>The answer with any pins that it lacks, as one that was cut short may.</summary>
    public bool[] Enforce(bool[] kept, CancellationToken token) => Array.TrueForAll(_pins, pin => kept[pin])
        ? kept
        : ClusterBuilder.Keep(_rules, [.. _pins, .. Indexes.Where(kept)], token);

    private long[] WeighNeighbors(long[] weights, CancellationToken token) => _rules.Graph is AdjacencyGraph lists
        ? Array.ConvertAll(_pins, pin => Indexes.Pick(weights, lists.Neighbors(pin)).Sum(weight => Math.Max(0, weight)))
        : Indexes.Pick(NeighborSums.Of(_rules.Graph, Array.ConvertAll(weights, w => Math.Max(0, w)), token), _pins);
}
