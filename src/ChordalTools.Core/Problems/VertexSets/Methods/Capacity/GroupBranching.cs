using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Backtracking over the groups of a few vertices, for all budgets at once: each goes into a group that is in use,
/// into one new group, or out. The bound counts all that some group would still accept. O((c + 1)ⁿ) at worst.
/// </summary>
internal sealed class GroupBranching
{
    /// <summary>One word holds a set, and this also limits the depth of the recursion.</summary>
    public const int MaxVertices = 64;

    private const int StepsBetweenChecks = 1 << 14;

    private readonly CapacityPart _part;
    private readonly WorkContext _context;
    private readonly int[] _order, _plan;

    // By position in the order: whom a vertex shuts out of its group, and whom out of all. Then whom each group
    // refuses.
    private readonly ulong[] _clashes, _sharers, _refused;
    private readonly ulong _kept;
    private long _steps;

    public GroupBranching(CapacityPart part, long steps, WorkContext context)
    {
        (_part, _steps, _context, _plan) = (part, steps, context, new int[part.VertexCount]);
        _order = [.. Indexes.All(part.VertexCount).OrderByDescending(v => (part.IsKept[v], part.Goal.Weights[v]))];
        _clashes = Array.ConvertAll(_order, v => MaskOf(u => part.Clashes.AsTopology.HasEdge(u, v)));
        _sharers = Array.ConvertAll(_order, v => MaskOf(u => part.SetsOf(u).ContainsAny(part.SetsOf(v))));
        (_refused, _kept) = (new ulong[Math.Min(part.Capacity, MaxVertices)], MaskOf(v => part.IsKept[v]));
    }

    /// <summary>False where the steps or the time ran out.</summary>
    public bool Run() => Place(0, MaskOf(_ => true), 0, 0, 0);

    private ulong MaskOf(Func<int, bool> holds) =>
        _order.Select((v, i) => holds(v) ? 1UL << i : 0).Aggregate(0UL, (mask, bit) => mask | bit);

    private bool Place(int position, ulong open, int groupCount, long value, int cost)
    {
        if (--_steps < 0 || (_steps % StepsBetweenChecks == 0 && _context.ShouldStop()))
        {
            return false;
        }

        ulong shutOut = ulong.MaxValue;
        foreach (ulong refused in _refused)
        {
            shutOut &= refused;
        }

        (long bound, int leastCost) = (value, cost);
        open &= ~shutOut;
        for (int i = position; i < _order.Length; i++)
        {
            (bool isOpen, bool isKept) = (((open >> i) & 1) != 0, ((_kept >> i) & 1) != 0);
            if (isKept && !isOpen)
            {
                return true;
            }

            bound += isOpen ? Math.Max(isKept ? long.MinValue : 0, _part.Goal.Weights[_order[i]]) : 0;
            leastCost += isOpen ? 0 : _part.Goal.SkipCost(_order[i]);
        }

        if (!_part.Best.WouldImprove(leastCost, bound))
        {
            return true;
        }

        if (position == _order.Length)
        {
            _part.Offer([.. _plan]);
            return true;
        }

        int v = _order[position];
        ulong bit = 1UL << position;
        for (int group = 0; (open & bit) != 0 && group <= groupCount && group < _refused.Length; group++)
        {
            ulong before = _refused[group];
            (_plan[v], _refused[group]) = (group, before | _clashes[position]);
            bool isDone = (before & bit) != 0 || Place(
                position + 1, open & ~_sharers[position], Math.Max(groupCount, group + 1),
                value + _part.Goal.Weights[v], cost);
            _refused[group] = before;
            if (!isDone)
            {
                return false;
            }
        }

        _plan[v] = CapacityPart.Out;
        return (_kept & bit) != 0 || Place(position + 1, open, groupCount, value, cost + _part.Goal.SkipCost(v));
    }
}
