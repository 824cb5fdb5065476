using System.Runtime.InteropServices;
using ChordalTools.Algorithms.Cliques;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// A packing for conflicts whose edges are not listed: it notes who holds each set, and each clique of the intervals.
/// </summary>
internal sealed class UnlistedPacking(IntervalModel? intervals, CliqueFamily family, SetGoal goal) : Packing(goal)
{
    private const int Vacant = -1;

    // Only one member of a freed set can come in, so a sample of a huge one is enough.
    private const int MaxNeighborsFromOneSet = 32;

    // Vector instructions scan this many holders in one step.
    private const int CliquesInOneStep = 16;

    private readonly int[] _setHolders = Indexes.Filled(family.Sets.Count, Vacant);
    private readonly int[] _cliqueHolders = Indexes.Filled(intervals?.CliqueCount ?? 0, Vacant);
    private readonly List<int> _blockers = [];

    public override long BlockerWeight(int v)
    {
        long weight = 0;
        foreach (int blocker in Blockers(v))
        {
            weight += Goal.Weights[blocker];
        }

        return weight;
    }

    public override ReadOnlySpan<int> Blockers(int v)
    {
        _blockers.Clear();
        for (Span<int> rest = CliquesOf(v); rest.IndexOfAnyExcept(Vacant) is >= 0 and var held;)
        {
            _blockers.Add(rest[held]);
            rest = rest[Math.Min(rest.Length, intervals!.Last[rest[held]] - intervals.Last[v] + rest.Length)..];
        }

        foreach (int set in family.SetsOf[v])
        {
            if (_setHolders[set] != Vacant && !_blockers.Contains(_setHolders[set]))
            {
                _blockers.Add(_setHolders[set]);
            }
        }

        Work += family.SetsOf[v].Length + _blockers.Count;
        return CollectionsMarshal.AsSpan(_blockers);
    }

    public override void AddNeighbors(int v, List<int> found)
    {
        foreach (int set in family.SetsOf[v])
        {
            found.AddRange(family.Sets[set][..Math.Min(family.Sets[set].Length, MaxNeighborsFromOneSet)]);
        }
    }

    protected override bool IsFree(int v) => !CliquesOf(v).ContainsAnyExcept(Vacant) && !IsInHeldSet(v);

    protected override void Record(int v, int sign)
    {
        CliquesOf(v).Fill(sign > 0 ? v : Vacant);
        foreach (int set in family.SetsOf[v])
        {
            _setHolders[set] = sign > 0 ? v : Vacant;
        }
    }

    private bool IsInHeldSet(int v)
    {
        foreach (int set in family.SetsOf[v])
        {
            if (_setHolders[set] != Vacant)
            {
                return true;
            }
        }

        return false;
    }

    private Span<int> CliquesOf(int v)
    {
        Span<int> cliques = intervals is null ? [] : _cliqueHolders.AsSpan(intervals.First[v]..(intervals.Last[v] + 1));
        Work += 1 + (cliques.Length / CliquesInOneStep);
        return cliques;
    }
}
