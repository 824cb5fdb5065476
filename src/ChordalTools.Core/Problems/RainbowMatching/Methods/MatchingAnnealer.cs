using System.Runtime.CompilerServices;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) for rainbow matching, from a greedy start. A move puts one
/// edge in and takes out the at most three that conflict with it, in constant time. It proves nothing by itself, but
/// often meets the bound that prices give.
/// </summary>
internal sealed class MatchingAnnealer
{
    private const int Stages = 40;

    // As shares of a typical weight: at first about one losing move in 150 is taken, and at the end none.
    private const double FirstTemperature = 0.2, LastTemperature = 0.05;

    private readonly ColoredEdges _edges;
    private readonly long[] _weights;

    // The edge that claims each resource, or -1.
    private readonly int[] _owners;
    private SplitMix _random = new(1);
    private long _weight;

    /// <summary>
    /// Completes <paramref name="start"/> greedily. Weights must be positive, and every resource must have an edge.
    /// </summary>
    public MatchingAnnealer(ColoredEdges edges, long[] weights, int[] start, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        (_edges, _weights, _owners) = (edges, weights, Indexes.Filled(edges.ResourceCount, -1));
        int[] order = Indexes.All(edges.Count);
        ConflictTally degrees = ConflictTally.OfAll(edges);
        double[] keys = Array.ConvertAll(order, edge => -weights[edge] / Math.Sqrt(1 + degrees.Around(edge)));
        token.ThrowIfCancellationRequested();
        Array.Sort(keys, order);
        token.ThrowIfCancellationRequested();
        Array.ForEach([.. start, .. order], edge => TryMove(edge, leastGain: weights[edge]));
        Record();
    }

    public int[] Best { get; private set; } = [];

    public long BestWeight { get; private set; }

    /// <summary>
    /// Cools once over about this many moves, or until the best matching weighs <paramref name="goal"/>.
    /// </summary>
    public void Run(long moves, long goal, WorkContext context)
    {
        double typicalWeight = (double)BestWeight / Best.Length;
        for (int stage = 0; stage < Stages; stage++)
        {
            Hold(typicalWeight * FirstTemperature * Math.Pow(
                LastTemperature / FirstTemperature, (double)stage / Stages), moves / Stages, goal, context);
        }

        Hold(0, moves / Stages, goal, context);
    }

    /// <summary>Makes about this many moves at one temperature. At 0, no move loses weight.</summary>
    public void Hold(double temperature, long moves, long goal, WorkContext context)
    {
        for (; moves > 0 && BestWeight < goal && !context.ShouldStop(); moves -= _owners.Length)
        {
            Sweep(temperature);
            Record();
        }
    }

    // Choosing by resource gives the edges of scarce colours and vertices more tries.
    private void Sweep(double temperature)
    {
        IntLists edgesAt = _edges.EdgesAt;
        for (int resource = 0; resource < _owners.Length; resource++)
        {
            ulong draw = _random.Next();
            ReadOnlySpan<int> claimants = edgesAt[resource];
            int edge = claimants[(int)(((draw >> 32) * (uint)claimants.Length) >> 32)];

            // The leading zeros of a random word are a cheap stand-in for the logarithm in Metropolis's rule.
            uint word = (uint)(draw >> 8) << 8;
            double allowance = (uint.LeadingZeroCount(word) + ((draw >> 32) & 255) / 256.0) * 0.69;
            TryMove(edge, -(long)(temperature * allowance));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TryMove(int edge, long leastGain)
    {
        ReadOnlySpan<int> claims = _edges.ClaimsOf(edge);
        int a = _owners[claims[0]], b = _owners[claims[1]], c = _owners[claims[2]];
        b = b == a ? -1 : b;
        c = c == a || c == b ? -1 : c;
        long gain = _weights[edge] - (a < 0 ? 0 : _weights[a]) - (b < 0 ? 0 : _weights[b]) - (c < 0 ? 0 : _weights[c]);
        if (gain >= leastGain)
        {
            Assign(a, -1);
            Assign(b, -1);
            Assign(c, -1);
            Assign(edge, edge);
            _weight += gain;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Assign(int edge, int owner)
    {
        foreach (int resource in edge < 0 ? [] : _edges.ClaimsOf(edge))
        {
            _owners[resource] = owner;
        }
    }

    private void Record()
    {
        if (_weight > BestWeight)
        {
            (Best, BestWeight) = (Array.FindAll(_owners[.._edges.ColorCount], edge => edge >= 0), _weight);
        }
    }
}
