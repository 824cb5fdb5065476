using System.Runtime.CompilerServices;
using System.Text;
using ChordalTools.Execution;

namespace ChordalTools.Graphs;

/// <summary>
/// Numbers names in order of first appearance, and notices when ignoring case merges two spellings. It is a hash table
/// of its own because a Dictionary in .NET 8 needs a string for every look-up, and most names in a file are repeats.
/// Ignoring case also ignores how an accent is encoded, and whether a letter or space has its full-width or no-break form.
/// </summary>
internal sealed class NameCollector(bool ignoresCase)
{
    private readonly StringComparison _comparison = ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
    private readonly List<string> _names = [];
    private Slot[] _slots = new Slot[16];
    private int _slotsUsed;
    private (string Kept, string Other)? _firstMerge;

    public int Count => _names.Count;

    public string this[int number] => _names[number];

    /// <summary>The name's number, which is new if the name is.</summary>
    public int Add(string name) => Add(name, name);

    public int Add(ReadOnlySpan<char> name) => Add(name, null);

    /// <summary>The name's number, or -1.</summary>
    public int Find(ReadOnlySpan<char> name) => SlotOf(name, out _) is { Spelling: not null } slot ? slot.Number : -1;

    public string[] ToArray() => [.. _names];

    public void WarnOfMergedSpellings(string noun, WorkContext context)
    {
        if (_firstMerge is { } merge)
        {
            context.Warn($"Names that differ only in letter case, such as '{merge.Kept}' and '{merge.Other}', count as one {noun}. "
                + "Use -CaseSensitive to keep them apart.");
        }
    }

    /// <summary>The ASCII character for a no-break space or for the full-width form that East Asian keyboards type.</summary>
    public static char Narrow(char c) => c switch { '\u00A0' or '\u3000' => ' ', >= '\uFF01' and <= '\uFF5E' => (char)(c - 0xFEE0), _ => c };

    private static string PlainSpelling(string name)
    {
        try
        {
            return string.Concat(name.Select(Narrow)).Normalize();
        }
        catch (ArgumentException)
        {
            // Half a surrogate pair has no normal form.
            return name;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Add(ReadOnlySpan<char> name, string? asString)
    {
        ref Slot slot = ref SlotOf(name, out int hash);
        if (slot.Spelling is { } known)
        {
            if (ignoresCase && _firstMerge is null && !name.SequenceEqual(known))
            {
                _firstMerge = (known, name.ToString());
            }

            return slot.Number;
        }

        asString ??= name.ToString();
        if (ignoresCase && !Ascii.IsValid(name) && PlainSpelling(asString) is var plain && !plain.Equals(asString, _comparison))
        {
            return AddOtherSpelling(asString, plain);
        }

        if (_names.Count == Limits.MaxVertices)
        {
            throw new ChordalToolsException("GraphTooLarge", ErrorKind.LimitsExceeded,
                $"The input has more than {Wording.Number(Limits.MaxVertices)} names, which is the limit. Work on a part of it.");
        }

        _names.Add(asString);
        return Fill(ref slot, new(asString, hash, _names.Count - 1));
    }

    // Both spellings get a slot, and the first that was seen stays the name.
    private int AddOtherSpelling(string name, string plain)
    {
        int next = Count, number = Add(plain);
        _names[number] = number == next ? name : _names[number];
        return Fill(ref SlotOf(name, out int hash), new(name, hash, number));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ref Slot SlotOf(ReadOnlySpan<char> name, out int hash)
    {
        hash = string.GetHashCode(name, _comparison);
        Slot[] slots = _slots;
        for (int i = hash; ; i++)
        {
            ref Slot slot = ref slots[i & (slots.Length - 1)];
            if (slot.Spelling is null || (slot.Hash == hash && name.Equals(slot.Spelling, _comparison)))
            {
                return ref slot;
            }
        }
    }

    private int Fill(ref Slot empty, Slot filled)
    {
        empty = filled;
        if (++_slotsUsed > _slots.Length / 8 * 5)
        {
            Grow();
        }

        return filled.Number;
    }

    private void Grow()
    {
        var larger = new Slot[2 * _slots.Length];
        foreach (Slot slot in _slots)
        {
            if (slot.Spelling is not null)
            {
                int i = slot.Hash & (larger.Length - 1);
                while (larger[i].Spelling is not null)
                {
                    i = (i + 1) & (larger.Length - 1);
                }

                larger[i] = slot;
            }
        }

        _slots = larger;
    }

    private readonly record struct Slot(string? Spelling, int Hash, int Number);
}
