using System.Runtime.CompilerServices;
using ChordalTools.Execution;
using ChordalTools.Search;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// Exact on any graph: take the most promising vertex, and afterwards rule it out together with every vertex that it
/// could replace without loss. Exponential in the worst case; a node costs time for the edges still in play.
/// </summary>
internal sealed class BranchAndBound
{
    private const DensestSubgraphAlgorithm Method = DensestSubgraphAlgorithm.BranchAndBound;

    /// <summary>
    /// Loads start from the parent's, so a node needs few balancing passes. The root's serve the whole tree.
    /// </summary>
    private const int PassesAtNode = 2, PassesAtRoot = 8;

    /// <summary>The most rounds at the root, in all and in a row without progress.</summary>
    private const int MaxRounds = 30, MaxIdleRounds = 3;

    private readonly Subproblem _node;
    private readonly SubproblemBounds _bounds;
    private readonly long[] _weightToRejected;
    private readonly long[] _advantage;
    private readonly Stack<(Subproblem.Mark Mark, int Vertex, long Bound)> _open = [];
    private long _bound = long.MaxValue;

    public BranchAndBound(WeightedGraph graph, int k)
    {
        _node = new(graph, k);
        _bounds = new(graph, _node);
        _weightToRejected = new long[graph.VertexCount];
        _advantage = new long[graph.VertexCount];
    }

    /// <summary>The bound at the root, which falls little until the search is nearly over.</summary>
    public long RootBound { get; private set; }

    /// <summary>
    /// Works on the root until its bound stalls. Returns the vertices that a better answer may use, the most promising
    /// first.
    /// </summary>
    public int[] Reduce(Goal goal, WorkContext context)
    {
        for (int round = 0, stalled = 0; round < MaxRounds && stalled < MaxIdleRounds
            && !goal.IsSettled && _node.Remaining > 0 && !context.ShouldStop(); round++)
        {
            (long bound, int free) = (_bound, _node.Free.Length);
            _bound = Math.Min(_bound, _bounds.Tighten(goal.Threshold, PassesAtRoot, context.Token));
            goal.Tighten(RootBound = Math.Max(_bound, goal.Threshold), Method);
            stalled = _bound < bound || free - _node.Free.Length > free / SubproblemBounds.MinProgressDivisor
                ? 0
                : stalled + 1;
        }

        return goal.IsSettled
            ? []
            : [.. _node.Chosen(), .. _node.Free.ToArray().OrderByDescending(v => _node.Load[v])];
    }

    /// <summary>
    /// Each turn goes on from where the last stopped.
    /// </summary>
    public Turn Search(Goal goal, long work, WorkContext context)
    {
        for (long end = _bounds.Work + work; !goal.IsSettled && _bounds.Work < end && !context.ShouldStop();)
        {
            _bound = Math.Min(_bound, _bounds.Tighten(goal.Threshold, PassesAtNode, context.Token));
            if (_bound > goal.Threshold && _node.Remaining > 0)
            {
                int v = MostPromising();
                _open.Push((_node.Here, v, _bound));
                _node.Decide(v, isChosen: true);
                continue;
            }

            if (_bound > goal.Threshold)
            {
                goal.Offer(new(_node.Chosen(), _node.Value));
            }

            if (!_open.TryPop(out (Subproblem.Mark Mark, int Vertex, long Bound) branch))
            {
                goal.Tighten(goal.Threshold, Method);
                return Turn.Exhausted;
            }

            _node.Return(branch.Mark);
            _bound = branch.Bound;
            Reject(branch.Vertex);
        }

        goal.Tighten(_open.Select(branch => branch.Bound).Append(_bound).Append(goal.Threshold).Max(), Method);
        return Turn.Paused;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int MostPromising()
    {
        long[] scores = _bounds.DegreeScores, strength = _node.Strength;
        int best = _node.Free[0];
        foreach (int v in _node.Free)
        {
            best = scores[v] > scores[best] || (scores[v] == scores[best] && strength[v] > strength[best]) ? v : best;
        }

        return best;
    }

    /// <summary>
    /// Rules out a vertex whose branch is finished, and every vertex that it dominates. It dominates v if swapping v
    /// for it never loses: its lead in pull covers all that v's edges outweigh its own by.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reject(int rejected)
    {
        (long[] weightTo, long[] advantage) = (_weightToRejected, _advantage);
        foreach (int v in _node.Free)
        {
            (weightTo[v], advantage[v]) = (0, _node.Pull[v] - _node.Pull[rejected]);
        }

        foreach (Subproblem.Link link in _node.Links)
        {
            if (link.From == rejected || link.To == rejected)
            {
                weightTo[link.From + link.To - rejected] = link.Weight;
            }
        }

        weightTo[rejected] = Limits.MaxTotalWeight;
        foreach (Subproblem.Link link in _node.Links)
        {
            advantage[link.From] += Subproblem.Clamp(link.Weight - weightTo[link.To], 0, link.Weight);
            advantage[link.To] += Subproblem.Clamp(link.Weight - weightTo[link.From], 0, link.Weight);
        }

        for (int i = _node.Free.Length - 1; i >= 0; i--)
        {
            if (advantage[_node.Free[i]] <= 0)
            {
                _node.Decide(_node.Free[i], isChosen: false);
            }
        }
    }
}
