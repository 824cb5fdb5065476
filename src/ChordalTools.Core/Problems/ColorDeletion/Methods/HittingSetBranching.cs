using ChordalTools.Execution;

namespace ChordalTools.Problems.ColorDeletion;

/// <summary>
/// The cheapest hitting set, by branching on the items of a missed set under a rising budget (Theorem 6): O(d^k) nodes
/// for sets of d items and an answer of k. A node is pruned by a greedy packing of the missed sets. Each budget that
/// fails raises the bound.
/// </summary>
internal sealed class HittingSetBranching(List<int[]> sets, int[] costs)
{
    private readonly int[][] _sets = [.. sets.OrderBy(set => set.Length)];
    private readonly bool[] _isTaken = new bool[costs.Length], _isBanned = new bool[costs.Length];
    private readonly int[] _spare = new int[costs.Length];
    private long _work;

    /// <summary>A lower limit that takes linear time.</summary>
    public long PackingBound() => PackMissedSets().Bound;

    /// <summary>
    /// Raises a proved lower bound until a hitting set meets it, it reaches <paramref name="enough"/>, or a limit
    /// passes. For one call.
    /// </summary>
    public (int[]? Cheapest, long Bound) Solve(long bound, long enough, long workLimit, WorkContext context)
    {
        for (; bound < enough; bound++)
        {
            Stack<Choice> path = [];
            long spent = 0;
            do
            {
                if (_work > workLimit || context.ShouldStop())
                {
                    return (null, bound);
                }

                (long needed, int[]? tightest) = PackMissedSets();
                if (tightest is null && spent <= bound)
                {
                    return ([.. path.Select(choice => choice.Items[choice.Next - 1])], bound);
                }

                if (tightest is not null && spent + needed <= bound)
                {
                    path.Push(new([.. tightest.Where(item => !_isBanned[item])]));
                }
            }
            while (Advance(path, ref spent));
        }

        return (null, bound);
    }

    // Moves to the next node of the search. An item that has been tried is banned from the branches after it.
    private bool Advance(Stack<Choice> path, ref long spent)
    {
        for (; path.TryPeek(out Choice? choice); path.Pop())
        {
            if (choice.Next > 0)
            {
                int tried = choice.Items[choice.Next - 1];
                (_isTaken[tried], _isBanned[tried]) = (false, true);
                spent -= costs[tried];
            }

            if (choice.Next < choice.Items.Length)
            {
                _isTaken[choice.Items[choice.Next]] = true;
                spent += costs[choice.Items[choice.Next++]];
                return true;
            }

            Array.ForEach(choice.Items, item => _isBanned[item] = false);
        }

        return false;
    }

    private (long Bound, int[]? Tightest) PackMissedSets()
    {
        costs.CopyTo(_spare, 0);
        (long bound, int[]? tightest, int fewest) = (0, null, int.MaxValue);
        foreach (int[] set in _sets)
        {
            (bool isHit, int options, int share) = (false, 0, int.MaxValue);
            _work += set.Length;
            foreach (int item in set)
            {
                isHit |= _isTaken[item];
                (options, share) = _isBanned[item] ? (options, share) : (options + 1, Math.Min(share, _spare[item]));
            }

            if (isHit)
            {
                continue;
            }

            bound += share;
            (tightest, fewest) = options < fewest ? (set, options) : (tightest, fewest);
            foreach (int item in set)
            {
                _spare[item] -= _isBanned[item] ? 0 : share;
            }
        }

        return (bound, tightest);
    }

    private sealed class Choice(int[] items)
    {
        public int[] Items { get; } = items;

        public int Next { get; set; }
    }
}
