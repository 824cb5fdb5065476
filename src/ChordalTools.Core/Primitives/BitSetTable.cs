namespace ChordalTools.Primitives;

/// <summary>Numbers distinct bit sets of one length from 0, by open addressing. O(words) for each look-up.</summary>
internal sealed class BitSetTable(int words)
{
    private const int FirstCapacity = 64;

    private ulong[] _sets = new ulong[FirstCapacity * words];

    // A slot holds 32 bits of the hash above the set's number plus one, so a miss rarely reads a set.
    private ulong[] _slots = new ulong[2 * FirstCapacity];

    public int Count { get; private set; }

    public long Bytes => sizeof(ulong) * ((long)_sets.Length + _slots.Length);

    /// <summary>Stays valid when more sets are added.</summary>
    public ReadOnlySpan<ulong> this[int number] => _sets.AsSpan(number * words, words);

    /// <summary>The set's number, or -1.</summary>
    public int Find(ReadOnlySpan<ulong> set) => (int)_slots[SlotOf(set, out _)] - 1;

    /// <summary>False where the set has a number already.</summary>
    public bool Add(ReadOnlySpan<ulong> set, out int number)
    {
        ref ulong slot = ref _slots[SlotOf(set, out uint hash)];
        if (slot != 0)
        {
            number = (int)slot - 1;
            return false;
        }

        number = Count++;
        slot = ((ulong)hash << 32) | (uint)Count;
        set.CopyTo(_sets.AsSpan(number * words));
        if (2 * Count == _slots.Length)
        {
            Grow();
        }

        return true;
    }

    private int SlotOf(ReadOnlySpan<ulong> set, out uint hash)
    {
        ulong mixed = 0;
        foreach (ulong word in set)
        {
            mixed = new SplitMix(mixed ^ word).Next();
        }

        hash = (uint)mixed;
        int mask = _slots.Length - 1, slot = (int)hash & mask;
        while (_slots[slot] is not 0 and var held && (held >> 32 != hash || !this[(int)held - 1].SequenceEqual(set)))
        {
            slot = (slot + 1) & mask;
        }

        return slot;
    }

    private void Grow()
    {
        Array.Resize(ref _sets, 2 * _sets.Length);
        ulong[] slots = new ulong[2 * _slots.Length];
        foreach (ulong held in _slots)
        {
            int slot = (int)(held >> 32) & (slots.Length - 1);
            while (held != 0 && slots[slot] != 0)
            {
                slot = (slot + 1) & (slots.Length - 1);
            }

            slots[slot] |= held;
        }

        _slots = slots;
    }
}
