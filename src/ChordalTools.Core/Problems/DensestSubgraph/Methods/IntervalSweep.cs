using System.Runtime.InteropServices;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// Exact on interval graphs without weights, from the model alone. A sweep keeps a table for each set of chosen
/// intervals that are still open. Swapping an interval for one that contains it loses nothing, so only sets closed
/// under "is contained in" are kept. With w intervals open there are at most 2^w of them, and about e^(2√w) where
/// starts and lengths are random. O(k) for each. An interval of a lower bonus does not count as a container.
/// </summary>
internal sealed class IntervalSweep : IExactProgramme
{
    private readonly IntervalModel _model;
    private readonly int _maxK;
    private readonly Gains _gains;
    private readonly IntLists _opening;
    private readonly int[] _closingOrder;

    public IntervalSweep(IntervalModel model, int maxK, CancellationToken token, Gains? gains = null)
    {
        (_model, _maxK, _gains) = (model, maxK, gains ?? Gains.Plain);

        // An interval opens after all that contain it, and closes before them.
        int[] longestFirst = [.. Enumerable.Reverse(IntLists.GroupIndexes(model.Last, model.CliqueCount).Items)];
        if (_gains.Bonuses is not null)
        {
            longestFirst = [.. longestFirst.OrderByDescending(v => model.Last[v]).ThenByDescending(_gains.BonusOf)];
        }

        IntLists byStart = IntLists.GroupIndexes(Indexes.Pick(model.First, longestFirst), model.CliqueCount);
        _opening = new(byStart.Starts, Indexes.Pick(longestFirst, byStart.Items));
        int[] latestFirst = [.. Enumerable.Reverse(_opening.Items)];
        _closingOrder = Indexes.Pick(
            latestFirst, IntLists.GroupIndexes(Indexes.Pick(model.Last, latestFirst), model.CliqueCount).Items);
        Work = Estimate(token);
    }

    public DensestSubgraphAlgorithm Method => DensestSubgraphAlgorithm.Interval;

    public double Work { get; }

    public Selection[]? Solve(int[] sizes, WorkContext context)
    {
        var states = new SweepStates(_model.LargestClique, _maxK);
        var freeSlots = new Stack<int>(Enumerable.Range(0, _model.LargestClique));
        List<(int Vertex, int Slot, ulong[] Containers)> open = [];
        for (int clique = 0, closed = 0; clique < _model.CliqueCount; clique++)
        {
            foreach (int v in _opening[clique])
            {
                if (context.ShouldStop())
                {
                    return null;
                }

                ulong[] containers = new ulong[states.Words];
                foreach ((int other, int slot, _) in open)
                {
                    bool isAsGood = _model.Last[other] >= _model.Last[v] && _gains.BonusOf(other) >= _gains.BonusOf(v);
                    containers[slot / 64] |= isAsGood ? 1UL << slot : 0;
                }

                open.Add((v, freeSlots.Pop(), containers));
                states.Open(open[^1].Slot, containers, (int)_gains.Unit, (int)_gains.BonusOf(v));
            }

            for (; closed < _closingOrder.Length && _model.Last[_closingOrder[closed]] == clique; closed++)
            {
                context.Token.ThrowIfCancellationRequested();
                int v = _closingOrder[closed], index = open.FindLastIndex(entry => entry.Vertex == v);
                states.Close(v, open[index].Slot, open[index].Containers);
                freeSlots.Push(open[index].Slot);
                open.RemoveAt(index);
            }
        }

        return Array.ConvertAll(sizes, k =>
        {
            // A table holds the best for at most k vertices; where fewer reach it, any others make up the number.
            context.Token.ThrowIfCancellationRequested();
            Selection best = states.Trace(k);
            return best with { Vertices = [.. best.Vertices.Union(Enumerable.Range(0, k)).Take(k)] };
        });
    }

    /// <summary>
    /// Counts the states: one for each chain of open intervals in which both starts and ends increase. With bonuses,
    /// the counts for each bonus are multiplied, which may be too many.
    /// </summary>
    private double Estimate(CancellationToken token)
    {
        double stateBytes = SweepStates.BytesPerState(_model.LargestClique, _maxK), created = 0, peak = 1, scanned = 0;
        int[] last = _model.Last;
        List<int> open = [];
        List<double> chains = [];
        Dictionary<long, double> byBonus = [];
        for (int clique = 0; clique < _model.CliqueCount; clique++)
        {
            open.RemoveAll(v => last[v] < clique);
            int old = open.Count;
            open.AddRange(_opening[clique]);
            CollectionsMarshal.SetCount(chains, open.Count);
            byBonus.Clear();
            double alive = 1;
            for (int i = 0; i < open.Count; i++)
            {
                token.ThrowIfCancellationRequested();

                // Those that open together do so longest first, so none of them extends another's chain.
                (double count, long bonus, int end) = (1, _gains.BonusOf(open[i]), last[open[i]]);
                for (int j = 0; j < Math.Min(i, old); j++)
                {
                    count += last[open[j]] < end && _gains.BonusOf(open[j]) == bonus ? chains[j] : 0;
                }

                ref double alike = ref CollectionsMarshal.GetValueRefOrAddDefault(byBonus, bonus, out _);
                double added = alive / (1 + alike) * (chains[i] = count);
                (alike, alive) = (alike + count, alive + added);
                created += i >= old ? added : 0;
            }

            peak = Math.Max(peak, alive);
            scanned += alive * (open.Count - old);
            if (!((peak * stateBytes) + (created * SweepStates.BytesPerMerge(_maxK)) <= IExactProgramme.MaxBytes))
            {
                return double.PositiveInfinity;
            }
        }

        long edges = Math.Min(Goal.Pairs(_maxK), _model.EdgeCount);
        bool overflows = ((double)_gains.Unit * (edges + 1)) + _gains.MaxBonus(_maxK) > int.MaxValue / 2;
        return overflows
            ? double.PositiveInfinity
            : (scanned * (4 + (_model.LargestClique / 32))) + (created * (30 + (_maxK / 2)));
    }
}
