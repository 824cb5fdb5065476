using System.Runtime.InteropServices;
using ChordalTools.Algorithms.Cliques;
using ChordalTools.Graphs;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// A packing that keeps each vertex's blockers counted and weighed, so that judging a move takes constant time.
/// </summary>
internal sealed class ListedPacking(AdjacencyGraph graph, SetGoal goal) : Packing(goal)
{
    private readonly Tally[] _tallies = new Tally[graph.VertexCount];
    private readonly List<int> _blockers = [];

    public override long BlockerWeight(int v) => _tallies[v].Weight;

    public override ReadOnlySpan<int> Blockers(int v)
    {
        _blockers.Clear();
        if (_tallies[v].Count <= 1)
        {
            _blockers.Add(_tallies[v].Xor);
            return CollectionsMarshal.AsSpan(_blockers)[.._tallies[v].Count];
        }

        Work += graph.Degree(v);
        foreach (int neighbor in graph.Neighbors(v))
        {
            if (Chosen[neighbor])
            {
                _blockers.Add(neighbor);
            }
        }

        return CollectionsMarshal.AsSpan(_blockers);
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

        /// <summary>Of all the blockers, so the blocker itself where there is only one.</summary>
        public int Xor;
    }
}
