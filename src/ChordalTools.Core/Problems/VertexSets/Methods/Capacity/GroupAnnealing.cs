using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Simulated annealing on partial colourings (Morgenstern 1996): a vertex that is out enters the group where it pushes
/// out least. Only a kept vertex may push out a kept one. A move costs the vertex's degree, or c for each of its sets.
/// </summary>
internal sealed class GroupAnnealing
{
    // As shares of the mean weight. Moves between equals go on at any temperature, so it can be low.
    private const double Hot = 0.25, Cold = 0.03;
    private const int Out = CapacityPart.Out;

    private readonly CapacityPart _part;
    private readonly int[] _plan, _holders;
    private readonly List<int>?[] _inSet;
    private readonly List<int> _neighbors = [], _sharers = [];
    private readonly long[] _seenAt;

    // What pushing out a vertex loses, and what entering each group would.
    private readonly double[] _worth, _losses;
    private readonly double _mean;
    private SplitMix _random = new(1);
    private long _value, _work;
    private int _cost, _keptOut;

    /// <summary>Begins with the seed that holds most of the kept vertices, and then most of all.</summary>
    public GroupAnnealing(CapacityPart part, IReadOnlyList<int[]> seeds)
    {
        int n = part.VertexCount;
        (_part, _plan, _holders, _seenAt) =
            (part, Indexes.Filled(n, Out), Indexes.Filled(part.SetCount, Out), new long[n]);
        _inSet = new List<int>?[part.Clashes.Edges is null ? part.Clashes.OwnSets!.Sets.Count : 0];
        (_cost, _keptOut, _losses) = (part.Goal.EmptyCost, part.IsKept.AsSpan().Count(true), new double[part.Capacity]);
        _mean = 1e-9 + (part.Goal.Weights.Sum(weight => Math.Abs((double)weight)) / Math.Max(1, n));
        _worth = [.. part.Goal.Weights.Select((weight, v) => part.IsKept[v] ? 2 * n * _mean : weight)];
        int[] seed = seeds.MaxBy(plan => CapacityPart.Members(plan).Sum(v => part.IsKept[v] ? n + 1L : 1)) ?? [];
        Array.ForEach(CapacityPart.Members(seed), v => Move(v, seed[v]));
    }

    /// <summary>
    /// Adds whatever fits: the kept, the rest of the starting set, and then the heavy with few neighbours.
    /// </summary>
    public void Fill(CancellationToken token)
    {
        foreach (int v in FirstAnswer.Order(_part.Clashes, _part.Goal.Weights)
            .OrderBy(v => _part.IsKept[v] ? 0 : _part.Goal.SkipCost(v) > 0 ? 1 : 2))
        {
            token.ThrowIfCancellationRequested();
            if (_plan[v] == Out && (_part.IsKept[v] || _part.Goal.IsUseful(v)))
            {
                FindConflicts(v);
                _neighbors.ForEach(neighbor => _losses[_plan[neighbor]] = 1);
                int group = _sharers.Count > 0 ? Out : Array.IndexOf(_losses, 0);
                _neighbors.ForEach(neighbor => _losses[_plan[neighbor]] = 0);
                Move(v, group);
            }
        }

        _part.Offer([.. _plan]);
    }

    /// <summary>
    /// Ends after the sweeps or the work, so a run that is not cut short always ends in the same plan.
    /// </summary>
    public void Run(int budget, long sweeps, long work, WorkContext context)
    {
        long began = _work;
        for (double sweep = 0, progress = 0; progress < 1 && !_part.Best.IsProvedAt(budget); sweep++)
        {
            progress = Math.Max(sweep / sweeps, (double)(_work - began) / work);
            double temperature = _mean * Hot * Math.Pow(Cold / Hot, progress);
            for (int i = 0; i < _plan.Length; i++)
            {
                if (i % 1024 == 0 && context.ShouldStop())
                {
                    progress = 1;
                    break;
                }

                Try(_random.Next(_plan.Length), budget, temperature);
            }

            if (_keptOut == 0 && _part.Best.WouldImprove(_cost, _value))
            {
                _part.Offer([.. _plan]);
            }
        }
    }

    private void Try(int v, int budget, double temperature)
    {
        FindConflicts(v);
        foreach (int neighbor in _neighbors)
        {
            _losses[_plan[neighbor]] += Math.Max(1e-9, _worth[neighbor]);
        }

        // A vertex that is in may move to any group with room, which makes room for others.
        int group = _random.Next(_losses.Length);
        for (int step = 1, other = group; step < _losses.Length && _losses[group] > 0; step++)
        {
            other = other + 1 == _losses.Length ? 0 : other + 1;
            group = _losses[other] < _losses[group] ? other : group;
        }

        foreach (int neighbor in _neighbors)
        {
            _losses[_plan[neighbor]] = 0;
            if (_plan[neighbor] == group)
            {
                _sharers.Add(neighbor);
            }
        }

        (double loss, int cost) = _plan[v] == Out ? (-_worth[v], _cost - _part.Goal.SkipCost(v)) : (0, _cost);
        foreach (int leaver in _sharers)
        {
            (loss, cost) = (loss + _worth[leaver], cost + _part.Goal.SkipCost(leaver));
        }

        if ((cost <= Math.Max(budget, _cost) || _part.IsKept[v])
            && (loss <= 0 || loss < -temperature * Math.Log(_random.NextFraction())))
        {
            _sharers.ForEach(leaver => Move(leaver, Out));
            Move(v, Out);
            Move(v, group);
        }
    }

    /// <summary>
    /// Lists, each once, the others that hold one of its -OnePer values, and then those that clash with it.
    /// </summary>
    private void FindConflicts(int v)
    {
        long stamp = _seenAt[v] = _work += 4;
        _neighbors.Clear();
        _sharers.Clear();
        foreach (int set in _part.SetsOf(v))
        {
            Meet(_holders[set] == Out ? [] : _holders.AsSpan(set, 1), _sharers);
        }

        if (_part.Clashes.Edges is { } graph)
        {
            Meet(graph.Neighbors(v), _neighbors);
            return;
        }

        foreach (int set in _part.Clashes.OwnSets!.SetsOf[v])
        {
            Meet(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_inSet[set]), _neighbors);
        }

        void Meet(ReadOnlySpan<int> others, List<int> found)
        {
            _work += others.Length;
            foreach (int other in others)
            {
                if (_plan[other] != Out && _seenAt[other] != stamp)
                {
                    _seenAt[other] = stamp;
                    found.Add(other);
                }
            }
        }
    }

    /// <summary>Takes a vertex in or out.</summary>
    private void Move(int v, int group)
    {
        if (_plan[v] == group)
        {
            return;
        }

        int sign = (_plan[v] = group) == Out ? -1 : 1;
        _value += sign * _part.Goal.Weights[v];
        _cost -= sign * _part.Goal.SkipCost(v);
        _keptOut -= _part.IsKept[v] ? sign : 0;
        foreach (int set in _part.SetsOf(v))
        {
            _holders[set] = sign > 0 ? v : Out;
        }

        foreach (int set in _part.Clashes.Edges is null ? _part.Clashes.OwnSets!.SetsOf[v] : [])
        {
            if (!(_inSet[set] ??= []).Remove(v))
            {
                _inSet[set]!.Add(v);
            }
        }
    }
}
