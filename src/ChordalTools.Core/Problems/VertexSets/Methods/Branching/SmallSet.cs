using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ChordalTools.Problems.VertexSets;

/// <summary>An immutable set of numbers below 256, which fits in one vector register.</summary>
internal readonly struct SmallSet(Vector256<ulong> words)
{
    public const int Capacity = 256;

    private readonly Vector256<ulong> _words = words;

    public bool IsEmpty => _words == Vector256<ulong>.Zero;

    public int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => BitOperations.PopCount(_words[0]) + BitOperations.PopCount(_words[1])
            + BitOperations.PopCount(_words[2]) + BitOperations.PopCount(_words[3]);
    }

    /// <summary>The least member of a set that is not empty.</summary>
    public int First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int word = BitOperations.TrailingZeroCount(
                ~Vector256.Equals(_words, Vector256<ulong>.Zero).ExtractMostSignificantBits());
            return (word << 6) + BitOperations.TrailingZeroCount(_words[word]);
        }
    }

    public static SmallSet operator &(SmallSet a, SmallSet b) => new(a._words & b._words);

    public static SmallSet operator |(SmallSet a, SmallSet b) => new(a._words | b._words);

    public static SmallSet operator -(SmallSet a, SmallSet b) => new(Vector256.AndNot(a._words, b._words));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SmallSet Of(int item) => new(Vector256.Create(1UL << item)
        & Vector256.Equals(Vector256.Create((ulong)item >> 6), Vector256.Create(0UL, 1, 2, 3)));

    public static SmallSet Of(IEnumerable<int> items) => items.Aggregate(default(SmallSet), (set, v) => set | Of(v));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(int item) => !(this & Of(item)).IsEmpty;

    /// <summary>Writes the members in ascending order. For a large set this is quicker than enumerating it.</summary>
    public Span<int> CopyTo(Span<int> room)
    {
        int count = 0;
        for (int word = 0; word < Vector256<ulong>.Count; word++)
        {
            for (ulong left = _words[word]; left != 0; left &= left - 1)
            {
                room[count++] = (word << 6) + BitOperations.TrailingZeroCount(left);
            }
        }

        return room[..count];
    }

    public Enumerator GetEnumerator() => new(this);

    public struct Enumerator(SmallSet set)
    {
        private SmallSet _left = set;

        public int Current { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (_left.IsEmpty)
            {
                return false;
            }

            _left -= Of(Current = _left.First);
            return true;
        }
    }
}
