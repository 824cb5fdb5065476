using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// The steps of a branch and bound over the clusters whose last vertex is a given root. The bound shares each untouched
/// clique's price among its open candidates, and then colours them as maximum-weight clique solvers do. A candidate
/// that would lose more than <paramref name="loss"/> by joining is dropped.
/// </summary>
internal sealed class ClusterBranching(Part part, PricedCliques priced, double loss)
{
    // A row is worth branching on where (open candidates - 1) × √(price / mean weight) exceeds this.
    private const double MinRowScore = 6;

    private readonly RootNeighborhood _around = new(part, priced);
    private readonly List<BranchLevel> _levels = [new()];
    private readonly List<int> _shared = [];
    private readonly int[] _members = new int[Math.Min(part.VertexCount, RootNeighborhood.MaxCandidates)];
    private readonly double[] _residuals = new double[Math.Min(part.VertexCount, RootNeighborhood.MaxCandidates)];
    private readonly ulong[] _uncolored = new ulong[RootNeighborhood.MaxWords];
    private readonly ulong[] _free = new ulong[RootNeighborhood.MaxWords];
    private long _work;

    /// <summary>The steps taken so far.</summary>
    public long Work => _work + _around.Work;

    public int VertexOf(int candidate) => _around.VertexOf(candidate);

    /// <summary>
    /// Sets up level 0, whose cluster is the root alone. False where it has too many candidates.
    /// </summary>
    public bool Start(int root)
    {
        if (!_around.Load(root, loss))
        {
            return false;
        }

        BranchLevel level = _levels[0];
        level.Profit = part.Weights[root] - priced.PriceOf(root);
        Bits.Fill(level.Open, _around.CandidateCount);

        // Small cliques have the least choice of where their price goes, so they are shared out first.
        level.Cliques.Clear();
        _shared.Clear();
        for (int clique = 0; clique < _around.CliqueCount; clique++)
        {
            level.Cliques.Add(clique);
            _shared.Add(OpenMembers(_around.Members(clique), level).Length);
        }

        CollectionsMarshal.AsSpan(_shared).Sort(CollectionsMarshal.AsSpan(level.Cliques));
        return true;
    }

    /// <summary>
    /// Sets up the next level, whose cluster also has the candidate, and closes the candidate on this one.
    /// </summary>
    public void Descend(int depth, int candidate)
    {
        (BranchLevel level, BranchLevel next) = (_levels[depth], LevelBelow(depth));
        level.Close(candidate);
        Bits.Intersect(level.Open, _around.Neighbors(candidate), next.Open.AsSpan(0, _around.Words));
        (next.Profit, next.Size) = (level.Profit + _around.WeightOf(candidate), level.Size + 1);
        foreach (int clique in CollectionsMarshal.AsSpan(level.Cliques))
        {
            if (Bits.Has(_around.Members(clique), candidate))
            {
                next.Profit -= _around.PriceOf(clique);
            }
            else
            {
                next.Cliques.Add(clique);
            }
        }

        _around.Patterns.Join(candidate);
        next.PatternMark = _around.Patterns.Mark;
        _work += 16 + level.Cliques.Count + (2 * (next.PatternMark - level.PatternMark));
    }

    /// <summary>
    /// A dear row with many open candidates, or -1. The bound spreads its price over all of them, although a cluster
    /// pays the whole price for a single one, so the bound gains much once the row is decided.
    /// </summary>
    public int ChooseRow(int depth)
    {
        BranchLevel level = _levels[depth];
        (int chosen, double best) = (-1, MinRowScore * MinRowScore * part.TotalWeight / part.VertexCount);
        foreach (int clique in CollectionsMarshal.AsSpan(level.Cliques))
        {
            int others = Bits.CountCommon(_around.Members(clique), level.Open.AsSpan(0, _around.Words)) - 1;
            double score = _around.PriceOf(clique) * others * Math.Max(0, others);
            (chosen, best) = score > best ? (clique, score) : (chosen, best);
        }

        _work += level.Cliques.Count;
        return chosen;
    }

    /// <summary>
    /// Sets up the next level, whose cluster pays for the row now, or else takes none of its members.
    /// </summary>
    public void DescendByRow(int depth, int row, bool isTouched)
    {
        (BranchLevel level, BranchLevel next) = (_levels[depth], LevelBelow(depth));
        (next.Profit, next.Size, next.PatternMark) = (level.Profit, level.Size, level.PatternMark);
        Span<ulong> open = next.Open.AsSpan(0, _around.Words);
        level.Open.AsSpan(0, open.Length).CopyTo(open);
        next.Cliques.AddRange(level.Cliques);
        if (isTouched)
        {
            next.Profit -= _around.PriceOf(row);
            next.Cliques.Remove(row);
        }
        else
        {
            Bits.Subtract(open, _around.Members(row), open);
        }
    }

    /// <summary>The level at this depth, with its candidates ranked.</summary>
    public BranchLevel Rank(int depth)
    {
        BranchLevel level = _levels[depth];
        int room = part.MaxSize - level.Size;
        if (room == 0)
        {
            level.Ranked.Clear();
            return level;
        }

        foreach (int u in OpenMembers(level.Open, level))
        {
            _residuals[u] = _around.WeightOf(u);
        }

        // A clique's only open candidate pays all of the price, unless a pattern may come to share it.
        _shared.Clear();
        Span<int> cliques = CollectionsMarshal.AsSpan(level.Cliques);
        Span<ulong> open = level.Open.AsSpan(0, _around.Words);
        int left = 0;
        foreach (int clique in cliques)
        {
            (int count, int member) = CountOpen(_around.Members(clique), open);
            bool mayGrow = _around.MayGrow(clique);
            cliques[left] = clique;
            left += count > 0 | mayGrow ? 1 : 0;
            if (count > (mayGrow ? 0 : 1))
            {
                _shared.Add(clique);
            }
            else if (count == 1 && (_residuals[member] -= _around.PriceOf(clique)) < -loss)
            {
                level.Close(member);
            }
        }

        CollectionsMarshal.SetCount(level.Cliques, left);
        foreach (int clique in CollectionsMarshal.AsSpan(_shared))
        {
            Share(_around.PriceOf(clique), OpenMembers(_around.Members(clique), level));
        }

        Color(level, room);
        return level;
    }

    /// <summary>Returns the patterns to their state at this depth, and clears the level below it.</summary>
    private BranchLevel LevelBelow(int depth)
    {
        if (_levels.Count == depth + 1)
        {
            _levels.Add(new());
        }

        _around.Patterns.Undo(_levels[depth].PatternMark);
        _levels[depth + 1].Cliques.Clear();
        return _levels[depth + 1];
    }

    /// <summary>
    /// Takes the price from the members in proportion to what they have left, and evenly once that is nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Share(double price, ReadOnlySpan<int> members)
    {
        double[] residuals = _residuals;
        double left = 0;
        foreach (int u in members)
        {
            left += Positive(residuals[u]);
        }

        double taken = left > price ? price / left : 1, excess = left > price ? 0 : (price - left) / members.Length;
        foreach (int u in members)
        {
            residuals[u] -= (taken * Positive(residuals[u])) + excess;
        }

        // Exact, and without a branch to mispredict.
        static double Positive(double value) => 0.5 * (value + Math.Abs(value));
    }

    /// <summary>
    /// A cluster has at most one vertex of each independent set. Each set in turn takes its least residual from all its
    /// members.
    /// </summary>
    private void Color(BranchLevel level, int room)
    {
        ReadOnlySpan<int> colored = OpenMembers(level.Open, level);
        int open = colored.Length;
        double total = 0, least = 0, most = room < open ? 0 : double.MaxValue;
        foreach (int u in room < open ? colored : [])
        {
            most = Math.Max(most, room * _residuals[u]);
        }

        level.Open.AsSpan(0, _around.Words).CopyTo(_uncolored);
        level.Ranked.Clear();
        while (true)
        {
            foreach (int u in colored)
            {
                if ((_residuals[u] -= least) <= 0)
                {
                    Bits.Remove(_uncolored, u);
                    level.Ranked.Add((u, Math.Min(most, total + _residuals[u])));
                }
            }

            if (level.Ranked.Count == open)
            {
                return;
            }

            colored = IndependentSet(out least);
            total += least;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> IndependentSet(out double least)
    {
        Span<ulong> free = _free.AsSpan(0, _around.Words);
        _uncolored.AsSpan(0, free.Length).CopyTo(free);
        least = double.MaxValue;
        int size = 0;
        for (int word = 0; word < free.Length; word++)
        {
            while (free[word] != 0)
            {
                int u = _members[size++] = (word << 6) + BitOperations.TrailingZeroCount(free[word]);
                least = _residuals[u] < least ? _residuals[u] : least;
                free[word] &= free[word] - 1;
                ReadOnlySpan<ulong> neighbors = _around.Neighbors(u);
                for (int later = word; later < free.Length; later++)
                {
                    free[later] &= ~neighbors[later];
                }
            }
        }

        _work += 2 * size;
        return _members.AsSpan(0, size);
    }

    /// <summary>How many members are open, and which where that is just one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Count, int Member) CountOpen(ReadOnlySpan<ulong> members, ReadOnlySpan<ulong> open)
    {
        int count = 0, member = 0;
        for (int word = 0; word < members.Length; word++)
        {
            ulong bits = members[word] & open[word];
            int here = BitOperations.PopCount(bits);
            count += here;
            member += here * ((word << 6) + BitOperations.TrailingZeroCount(bits));
        }

        return (count, member);
    }

    /// <summary>Valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> OpenMembers(ReadOnlySpan<ulong> set, BranchLevel level)
    {
        (int[] members, ulong[] open, int words, int count) = (_members, level.Open, _around.Words, 0);
        for (int word = 0; word < words; word++)
        {
            for (ulong bits = set[word] & open[word]; bits != 0; bits &= bits - 1)
            {
                members[count++] = (word << 6) + BitOperations.TrailingZeroCount(bits);
            }
        }

        _work += count;
        return _members.AsSpan(0, count);
    }
}
