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
    private readonly RootNeighborhood _around = new(part, priced);
    private readonly List<BranchLevel> _levels = [new()];
    private readonly List<int> _shared = [];
    private readonly int[] _members = new int[Math.Min(part.VertexCount, RootNeighborhood.MaxCandidates)];
    private readonly double[] _residuals = new double[Math.Min(part.VertexCount, RootNeighborhood.MaxCandidates)];
    private readonly ulong[] _uncolored = new ulong[RootNeighborhood.MaxWords], _free =
        new ulong[RootNeighborhood.MaxWords];
    private long _work;

    /// <summary>The steps taken so far.</summary>
    public long Work => _work + _around.Work;

    public int VertexOf(int candidate) => _around.VertexOf(candidate);

    /// <summary>
    /// Sets up level 0, whose cluster is the root alone. False where it has too many candidates. Once a root.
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
        if (_levels.Count == depth + 1)
        {
            _levels.Add(new());
        }

        BranchLevel level = _levels[depth], next = _levels[depth + 1];
        level.Close(candidate);
        _around.Patterns.Undo(level.PatternMark);
        Bits.Intersect(level.Open, _around.Neighbors(candidate), next.Open.AsSpan(0, _around.Words));
        next.Profit = level.Profit + _around.WeightOf(candidate);
        next.Cliques.Clear();
        foreach (int clique in CollectionsMarshal.AsSpan(level.Cliques))
        {
            if (Bits.Has(_around.Members(clique), candidate))
            {
                next.Profit -= _around.PriceOf(clique);
            }
            else if (_around.MayGrow(clique) || OnlyOpenMember(clique, next) != -1)
            {
                next.Cliques.Add(clique);
            }
        }

        _around.Patterns.Join(candidate);
        next.PatternMark = _around.Patterns.Mark;
        _work += 16 + level.Cliques.Count + (2 * (next.PatternMark - level.PatternMark));
    }

    /// <summary>The level at this depth, with its candidates ranked.</summary>
    public BranchLevel Rank(int depth)
    {
        BranchLevel level = _levels[depth];
        int room = part.MaxSize - depth - 1;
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
        foreach (int clique in CollectionsMarshal.AsSpan(level.Cliques))
        {
            int only = OnlyOpenMember(clique, level);
            if (only == -2 || (only >= 0 && _around.MayGrow(clique)))
            {
                _shared.Add(clique);
            }
            else if (only >= 0 && (_residuals[only] -= _around.PriceOf(clique)) < -loss)
            {
                level.Close(only);
            }
        }

        foreach (int clique in CollectionsMarshal.AsSpan(_shared))
        {
            Share(_around.PriceOf(clique), OpenMembers(_around.Members(clique), level));
        }

        Color(level, room);
        return level;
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
            left += residuals[u] > 0 ? residuals[u] : 0;
        }

        double factor = left > price ? 1 - (price / left) : 0, excess = left > price
            ? 0
            : (price - left) / members.Length;
        foreach (int u in members)
        {
            residuals[u] = (residuals[u] > 0 ? residuals[u] * factor : residuals[u]) - excess;
        }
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

    /// <summary>The clique's one open candidate; -1 for none and -2 for several.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OnlyOpenMember(int clique, BranchLevel level)
    {
        ReadOnlySpan<ulong> members = _around.Members(clique);
        int only = -1;
        for (int word = 0; word < members.Length; word++)
        {
            ulong bits = members[word] & level.Open[word];
            if (bits != 0)
            {
                only = only == -1 && (bits & (bits - 1)) == 0
                    ? (word << 6) + BitOperations.TrailingZeroCount(bits)
                    : -2;
            }
        }

        return only;
    }

    /// <summary>Valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> OpenMembers(ReadOnlySpan<ulong> set, BranchLevel level)
    {
        int count = 0;
        for (int word = 0; word < _around.Words; word++)
        {
            for (ulong bits = set[word] & level.Open[word]; bits != 0; bits &= bits - 1)
            {
                _members[count++] = (word << 6) + BitOperations.TrailingZeroCount(bits);
            }
        }

        _work += count;
        return _members.AsSpan(0, count);
    }
}
