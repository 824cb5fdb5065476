using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace ChordalTools.Graphs;

/// <summary>
/// A hash table from names to their order of arrival. A large file's time goes into waiting for memory here, so unlike
/// a Dictionary it holds a short ASCII name inside its slot, and needs no string to look one up.
/// </summary>
internal sealed class NameTable(bool ignoresCase)
{
    private const int LongestPacked = 16;
    private const ulong LowerCaseBits = 0x2020_2020_2020_2020;

    private readonly StringComparison _comparison = ignoresCase
        ? StringComparison.OrdinalIgnoreCase
        : StringComparison.Ordinal;
    private readonly ulong _foldedBits = ignoresCase ? LowerCaseBits : 0;
    private Slot[] _slots = new Slot[16];

    public List<string> Names { get; } = [];

    /// <summary>
    /// The name in the form that a slot holds. It also starts to fetch that slot, so make several before finding any.
    /// </summary>
    public Slot KeyOf(ReadOnlySpan<char> name)
    {
        ulong low = 0, high = 0;
        bool fits = name.Length is > 0 and <= LongestPacked;
        for (int i = 0; fits && i < name.Length; i++)
        {
            fits = name[i] is > '\0' and < '\x80';
            (high, low) = ((high << 8) | (low >> 56), (low << 8) | name[i]);
        }

        ulong foldedLow = low | _foldedBits, foldedHigh = high | _foldedBits;
        Slot key = fits
            ? new(
                low,
                high,
                HashCode.Combine((int)foldedLow, (int)(foldedLow >> 32), (int)foldedHigh, (int)(foldedHigh >> 32)))
            : new(0, 0, string.GetHashCode(name, _comparison));
        if (Sse.IsSupported)
        {
            unsafe
            {
                Sse.Prefetch0(Unsafe.AsPointer(ref _slots[key.Hash & (_slots.Length - 1)]));
            }
        }

        return key;
    }

    /// <summary>
    /// The name's number, or -1. <paramref name="isExact"/> is false where it was found in another letter case.
    /// </summary>
    public int Find(ReadOnlySpan<char> name, in Slot key, out bool isExact)
    {
        Slot[] slots = _slots;
        for (int i = key.Hash; ; i++)
        {
            ref Slot slot = ref slots[i & (slots.Length - 1)];
            isExact = slot.Ordinal == 0 || (slot.Hash == key.Hash
                && (key.Low != 0
                    ? slot.Low == key.Low && slot.High == key.High
                    : name.SequenceEqual(Names[slot.Ordinal - 1])));
            if (isExact || (slot.Hash == key.Hash && name.Equals(Names[slot.Ordinal - 1], _comparison)))
            {
                return slot.Ordinal - 1;
            }
        }
    }

    /// <summary>Adds a name that was not found, and returns its number.</summary>
    public int Add(string name, in Slot key)
    {
        Names.Add(name);
        if (Names.Count > _slots.Length / 8 * 5)
        {
            Slot[] old = _slots;
            _slots = new Slot[2 * old.Length];
            foreach (Slot slot in old)
            {
                if (slot.Ordinal > 0)
                {
                    Place(slot);
                }
            }
        }

        Place(key with { Ordinal = Names.Count });
        return Names.Count - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(in Slot slot)
    {
        int i = slot.Hash;
        while (_slots[i & (_slots.Length - 1)].Ordinal > 0)
        {
            i++;
        }

        _slots[i & (_slots.Length - 1)] = slot;
    }

    /// <summary>
    /// Low and High are the characters of a short name, or 0. Ordinal counts from 1, so that 0 marks an empty slot.
    /// </summary>
    internal readonly record struct Slot(ulong Low, ulong High, int Hash, int Ordinal = 0);
}
