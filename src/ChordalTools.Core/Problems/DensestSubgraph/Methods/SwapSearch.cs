using System.Runtime.CompilerServices;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// Tabu search (Glover 1989): add the outside vertex with the most weight to the chosen ones, drop the chosen one with
/// the least, and forbid undoing either for a few steps. It restarts from part of the best answer or from a fresh seed.
/// A step costs O(neighbourhood).
/// </summary>
internal sealed class SwapSearch
{
    /// <summary>A run ends after this many steps without gain, plus one for each chosen vertex.</summary>
    private const int IdleSteps = 20;

    /// <summary>
    /// A move stays forbidden for a random number of steps up to about this, which breaks short cycles.
    /// </summary>
    private const int Tenure = 8;

    /// <summary>The most vertices that a restart drops from the best answer, since each drop scans all of it.</summary>
    private const int MaxDropped = 200;

    /// <summary>This many vertices of the highest bonus are candidates even without a chosen neighbour.</summary>
    private const int TopBonusCount = 64;

    /// <summary>On a small graph, more work than this for each item and chosen vertex finds nothing new.</summary>
    private const double WorkPerCell = 1000;

    private readonly WeightedGraph _graph;
    private readonly int[] _order;
    private readonly int[] _topBonuses;
    private readonly long[] _pull;
    private readonly long[] _tabuUntil;

    // The chosen vertices come first, then those that have had a chosen neighbour since the last restart, then the
    // rest.
    private readonly int[] _vertices;
    private readonly int[] _place;
    private SplitMix _random = new(1);
    private int _chosen;
    private int _near;
    private long _value;
    private long _step;
    private long _work;

    /// <summary>Seeds are mostly taken from the front of <paramref name="order"/>.</summary>
    public SwapSearch(WeightedGraph graph, int[] order)
    {
        _graph = graph;
        _order = order;
        _pull = graph.Gains.Bonuses is { } bonuses ? [.. bonuses] : new long[order.Length];
        _topBonuses = graph.Gains.Bonuses is null
            ? []
            : [.. order.OrderByDescending(graph.BonusOf).Take(TopBonusCount)];
        _tabuUntil = new long[order.Length];
        _vertices = [.. order];
        _place = Indexes.Positions(order, order.Length);
    }

    /// <summary>
    /// Searches from <paramref name="start"/>, and then from other places, for about this much work.
    /// </summary>
    public Turn Improve(Goal goal, int[] start, long work, WorkContext context)
    {
        double enough = WorkPerCell * goal.K * (_graph.VertexCount + _graph.Adjacency.EdgeCount);
        (_work, work) = (0, (long)Math.Min(work, enough));
        bool IsDone() => _work > work || goal.IsSettled || context.ShouldStop();
        for (int run = 0; goal.K > 0 && goal.K < _order.Length && !IsDone(); run++)
        {
            Restart(run == 0 ? start : NextStart(goal, run));
            while (_chosen < goal.K && !IsDone())
            {
                Add(PickOutside());
            }

            long best = -1;
            for (int idle = 0; _chosen == goal.K; idle++)
            {
                if (_value > best)
                {
                    (best, idle) = (_value, 0);
                    if (_value > goal.Value)
                    {
                        goal.Offer(new(_vertices[.._chosen], _value));
                        _work += _chosen;
                    }
                }

                if (idle > IdleSteps + goal.K || IsDone())
                {
                    break;
                }

                _step++;
                int added = PickOutside();
                Add(added);
                _tabuUntil[added] = _step + 1 + _random.Next(1 + Math.Min(goal.K / 2, Tenure));
                int dropped = PickInside();
                Drop(dropped);
                _tabuUntil[dropped] = _step + 3 + _random.Next(Tenure);
            }
        }

        return work + 1 > enough ? Turn.Exhausted : Turn.Paused;
    }

    private int[] NextStart(Goal goal, int run)
    {
        // A rank drawn evenly on a logarithmic scale favours the dense core without ruling out any part of the graph.
        int seed = _order[_random.Next(2 << _random.Next(int.Log2(_order.Length) + 1)) % _order.Length];
        if (run % 2 == 1)
        {
            return [seed];
        }

        // The best answer need not be connected: keep its strongest part, and grow another around the seed.
        Restart(goal.Answer.Vertices);
        for (int keep = _random.Next(goal.K), dropped = 0; _chosen > keep && dropped < MaxDropped; dropped++)
        {
            Drop(PickInside());
        }

        int[] kept = _vertices[.._chosen];
        Restart([seed]);
        for (int grown = 1; grown < goal.K - kept.Length; grown++)
        {
            Add(PickOutside());
        }

        return [.. kept.Union(_vertices[.._chosen])];
    }

    private void Restart(int[] start)
    {
        foreach (int v in _vertices.AsSpan(0, _near))
        {
            _pull[v] = _graph.BonusOf(v);
        }

        (_chosen, _near, _value) = (0, 0, 0);
        _step += 2 * Tenure;
        _work += 500;
        Array.ForEach(_topBonuses, v => MoveTo(v, _near++));
        Array.ForEach(start, Add);
    }

    private int PickOutside() =>
        Pick(_chosen, _near, sign: 1) is >= 0 and var v ? v : _vertices[Math.Min(_near, _vertices.Length - 1)];

    private int PickInside() => Pick(0, _chosen, sign: -1) is >= 0 and var v ? v : _vertices[0];

    /// <summary>
    /// The vertex in this range that is not tabu and has the greatest signed pull, or -1. Ties fall at random.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Pick(int from, int to, int sign)
    {
        int found = -1;
        long best = long.MinValue;
        uint salt = (uint)_random.Next(), bestTicket = 0;
        foreach (int v in _vertices.AsSpan(from..to))
        {
            long pull = sign * _pull[v];
            if (pull >= best && _tabuUntil[v] <= _step)
            {
                uint ticket = ((uint)v ^ salt) * 2654435761;
                if (pull > best || ticket > bestTicket)
                {
                    (found, best, bestTicket) = (v, pull, ticket);
                }
            }
        }

        _work += 40 + (2 * (to - from));
        return found;
    }

    private void Add(int v)
    {
        if (_place[v] >= _near)
        {
            MoveTo(v, _near++);
        }

        MoveTo(v, _chosen++);
        Spread(v, sign: 1);
    }

    private void Drop(int v)
    {
        MoveTo(v, --_chosen);
        Spread(v, sign: -1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(int v, int sign)
    {
        int[] starts = _graph.Adjacency.Starts, targets = _graph.Adjacency.Targets;
        _value += sign * _pull[v];
        _work += 3L * (starts[v + 1] - starts[v]);
        for (int arc = starts[v]; arc < starts[v + 1]; arc++)
        {
            int u = targets[arc];
            _pull[u] += sign * _graph.WeightAt(arc);
            if (_place[u] >= _near)
            {
                MoveTo(u, _near++);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MoveTo(int v, int place)
    {
        int other = _vertices[place];
        (_vertices[_place[v]], _place[other]) = (other, _place[v]);
        (_vertices[place], _place[v]) = (v, place);
    }
}
