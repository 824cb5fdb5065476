using System.Runtime.InteropServices;
using ChordalTools.Algorithms.Cliques;
using ChordalTools.Graphs;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// A packing that keeps each vertex's rivals counted and weighed, so that judging a move takes constant time.
/// </summary>
internal sealed class ListedPacking(AdjacencyGraph graph, SetGoal goal) : Packing(goal)
{
    private readonly Tally[] _tallies = new Tally[graph.VertexCount];
    private readonly List<int> _rivals = [];

    public override long RivalWeight(int v) => _tallies[v].Weight;

    public override ReadOnlySpan<int> Rivals(int v)
    {
        _rivals.Clear();
        if (_tallies[v].Count <= 1)
        {
            _rivals.Add(_tallies[v].Xor);
            return CollectionsMarshal.AsSpan(_rivals)[.._tallies[v].Count];
        }

        Work += graph.Degree(v);
        foreach (int neighbor in graph.Neighbors(v))
        {
            if (Chosen[neighbor])
            {
                _rivals.Add(neighbor);
            }
        }

        return CollectionsMarshal.AsSpan(_rivals);
    }

    public override void AddNeighbors(int v, List<int> found) => found.AddRange(graph.Neighbors(v));

    protected override bool IsFree(int v) => _tallies[v].Count == 0;

    protected override void Record(int v, int sign)
    {
        long weight = sign * Goal.Weights[v];
        Work += 1 + graph.Degree(v);
        foreach (int neighbor in graph.Neighbors(v))
        {
            ref Tally tally = ref _tallies[neighbor];
            tally.Weight += weight;
            tally.Count += sign;
            tally.Xor ^= v;
        }
    }

    private struct Tally
    {
        public long Weight;
        public int Count;

        /// <summary>Of all the rivals, so the rival itself where there is only one.</summary>
        public int Xor;
    }
}
