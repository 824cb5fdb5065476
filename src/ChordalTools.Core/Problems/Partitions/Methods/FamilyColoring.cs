using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// Colours a family of cliques without its edges. Each vertex takes the lowest colour that its sets lack; where that
/// would be one more than the largest set needs, two colours are first swapped along a chain. With two keys this is
/// edge colouring of a bipartite multigraph, and the swap always works (Kőnig 1916). Space is linear in the sets.
/// </summary>
internal sealed class FamilyColoring
{
    // A set with at least this share of the colours gets a bit for each, which costs at most 64 bytes a member.
    private const int ColorsPerMember = 512;

    // With three keys or more a swap can fail, and a few others are worth trying.
    private const int MaxSwaps = 8;

    private readonly CliqueFamily _family;
    private readonly int[] _colors, _firstOpenWord, _marks;
    private readonly Dictionary<int, int>?[] _holders;
    private readonly ulong[]?[] _taken;
    private readonly List<ulong[]> _masks = [];
    private int _mark;

    private FamilyColoring(CliqueFamily family, int least)
    {
        (_family, _colors) = (family, Indexes.Filled(family.VertexCount, -1));
        (_firstOpenWord, _marks) = (new int[family.Sets.Count], new int[family.VertexCount + 64]);
        (_holders, _taken) = (new Dictionary<int, int>?[family.Sets.Count], new ulong[]?[family.Sets.Count]);
        for (int set = 0; set < family.Sets.Count; set++)
        {
            if (family.Sets[set].Length > Math.Max(16, least / ColorsPerMember))
            {
                (_holders[set], _taken[set]) = ([], new ulong[Bits.WordsFor(least)]);
            }
        }
    }

    public static Partition Solve(CliqueFamily family, WorkContext context)
    {
        int[] bySize = [.. Indexes.All(family.Sets.Count).OrderByDescending(set => family.Sets[set].Length)];
        int[] clique = bySize.Length > 0 && family.Sets[bySize[0]].Length > 0
            ? family.Sets[bySize[0]].ToArray()
            : Indexes.All(Math.Min(1, family.VertexCount));
        var coloring = new FamilyColoring(family, clique.Length);
        int count = clique.Length;
        WorkContext polynomial = context.Polynomial;
        foreach (int set in bySize)
        {
            foreach (int v in family.Sets[set])
            {
                if (coloring._colors[v] < 0)
                {
                    context.Token.ThrowIfCancellationRequested();
                    int color = coloring.LowestFree(family.SetsOf[v], 0);
                    color = color < count || polynomial.ShouldStop() ? color : coloring.MakeRoom(v, count) ?? color;
                    coloring.Paint(v, color);
                    count = Math.Max(count, color + 1);
                }
            }
        }

        coloring._colors.AsSpan().Replace(-1, 0);
        return new(Partition.Renumber(coloring._colors), clique);
    }

    private int LowestFree(ReadOnlySpan<int> sets, int from)
    {
        _mark++;
        _masks.Clear();
        int word = from >> 6;
        foreach (int set in sets)
        {
            if (_taken[set] is { } taken)
            {
                ref int open = ref _firstOpenWord[set];
                while (open < taken.Length && taken[open] == ulong.MaxValue)
                {
                    open++;
                }

                word = Math.Max(word, open);
                _masks.Add(taken);
                continue;
            }

            foreach (int member in _family.Sets[set])
            {
                _marks[_colors[member] + 1] = _mark;
            }
        }

        for (; ; word++)
        {
            ulong free = word == from >> 6 ? ulong.MaxValue << from : ulong.MaxValue;
            foreach (ulong[] taken in _masks)
            {
                free &= word < taken.Length ? ~taken[word] : ulong.MaxValue;
            }

            for (; free != 0; free &= free - 1)
            {
                if ((word << 6) + BitOperations.TrailingZeroCount(free) is var color && _marks[color + 1] != _mark)
                {
                    return color;
                }
            }
        }
    }

    // Finds a colour that only one of the vertex's sets uses, and frees it there by a Kempe swap with a colour that
    // this set lacks.
    private int? MakeRoom(int v, int count)
    {
        int[] sets = _family.SetsOf[v].ToArray();
        foreach (int set in sets)
        {
            int[] others = Array.FindAll(sets, other => other != set);
            int spare = LowestFree([set], 0), wanted = -1;
            for (int swap = 0; swap < MaxSwaps && (wanted = LowestFree(others, wanted + 1)) < count; swap++)
            {
                List<int> chain = ChainFrom(HolderOf(set, wanted), wanted, spare);
                if (!chain.Exists(u => _colors[u] == spare && _family.SetsOf[u].ContainsAny(others)))
                {
                    int[] swapped = [.. chain.Select(u => wanted + spare - _colors[u])];
                    chain.ForEach(Erase);
                    for (int i = 0; i < swapped.Length; i++)
                    {
                        Paint(chain[i], swapped[i]);
                    }

                    return wanted;
                }
            }
        }

        return null;
    }

    private List<int> ChainFrom(int start, int first, int second)
    {
        List<int> chain = [start];
        _marks[start] = ++_mark;
        for (int head = 0; head < chain.Count; head++)
        {
            foreach (int set in _family.SetsOf[chain[head]])
            {
                if (HolderOf(set, first + second - _colors[chain[head]]) is >= 0 and var next && _marks[next] != _mark)
                {
                    _marks[next] = _mark;
                    chain.Add(next);
                }
            }
        }

        return chain;
    }

    private int HolderOf(int set, int color)
    {
        if (_holders[set] is { } holders)
        {
            return holders.GetValueOrDefault(color, -1);
        }

        foreach (int member in _family.Sets[set])
        {
            if (_colors[member] == color)
            {
                return member;
            }
        }

        return -1;
    }

    private void Paint(int v, int color)
    {
        _colors[v] = color;
        foreach (int set in _family.SetsOf[v])
        {
            if (_holders[set] is { } holders)
            {
                if (color >> 6 >= _taken[set]!.Length)
                {
                    Array.Resize(ref _taken[set], 2 * Bits.WordsFor(color + 1));
                }

                holders.Add(color, v);
                Bits.Add(_taken[set], color);
            }
        }
    }

    private void Erase(int v)
    {
        foreach (int set in _family.SetsOf[v])
        {
            if (_holders[set]?.Remove(_colors[v]) == true)
            {
                Bits.Remove(_taken[set], _colors[v]);
                _firstOpenWord[set] = Math.Min(_firstOpenWord[set], _colors[v] >> 6);
            }
        }
    }
}
