using System.Runtime.InteropServices;
using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Input.Intersections;

/// <summary>
/// Finds the pairs of values that are at most one or two edits apart, without comparing all pairs. An edit inserts,
/// deletes or replaces a character, or swaps two neighbours (optimal string alignment). Two values within d edits
/// become equal by deleting at most d characters from each (Mor and Fraenkel 1982), so only values whose deletions hash
/// alike are compared. A value of length L costs L^d hashes.
/// </summary>
internal sealed class NearMatches
{
    /// <summary>Only this many characters of a value are indexed. All of them are compared.</summary>
    private const int IndexedLength = 100;

    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    // A pair, and the set of rows that is made of it.
    private const int BytesPerPair = 80;

    private readonly IntLists _texts;
    private readonly int[] _valueOf;
    private readonly int _maxEdits;
    private readonly CancellationToken _token;

    // Each has the lower value, the higher, and in the lowest bit whether they are two edits apart. Pairs may repeat.
    private readonly List<long> _pairs = [];
    private readonly ulong[] _powers = new ulong[IndexedLength + 1], _prefixes = new ulong[IndexedLength + 1];

    /// <summary>
    /// Each value has one text or more, of which the first is its main one. Two values are as far apart as the main
    /// text of either is from the nearest text of the other.
    /// </summary>
    public NearMatches(IEnumerable<string[]> values, int maxEdits, CancellationToken token)
    {
        (_maxEdits, _token) = (maxEdits, token);
        List<int> valueOf = [], starts = [0], characters = [];
        int value = 0;
        foreach (string[] texts in values)
        {
            token.ThrowIfCancellationRequested();
            foreach (string text in texts)
            {
                foreach (System.Text.Rune character in text.EnumerateRunes())
                {
                    characters.Add(character.Value);
                }

                starts.Add(characters.Count);
                valueOf.Add(value);
            }

            value++;
        }

        (_texts, _valueOf, _powers[0]) = (new([.. starts], [.. characters]), [.. valueOf], 1);
        for (int i = 1; i < _powers.Length; i++)
        {
            _powers[i] = _powers[i - 1] * Multiplier;
        }
    }

    /// <summary>The most hashes that are held at once. More are taken in several passes.</summary>
    public int HashesPerPass { get; init; } = 1 << 23;

    /// <summary>How many edits a value of this length allows. Short values are all near each other.</summary>
    public static int EditsAllowed(int length) => length >= 6 ? 2 : length >= 4 ? 1 : 0;

    /// <summary>The pairs, the lower value first, in ascending order.</summary>
    public (int First, int Second, int Edits)[] Find()
    {
        long total = Enumerable.Range(0, _texts.Count).Sum(HashCountOf);
        uint passes = (uint)(total / HashesPerPass) + 1;

        // An entry is a hash whose low bits give way to the number of its text.
        ulong textMask = System.Numerics.BitOperations.RoundUpToPowerOf2((ulong)_texts.Count + 1) - 1;
        List<ulong> entries = new((int)(1.05 * total / passes)), hashes = [];
        for (uint pass = 0; pass < passes; pass++)
        {
            entries.Clear();
            for (int text = 0; text < _texts.Count; text++)
            {
                _token.ThrowIfCancellationRequested();
                ListHashes(text, hashes);
                foreach (ulong hash in hashes)
                {
                    if (((hash >> 32) * passes) >> 32 == pass)
                    {
                        entries.Add((hash & ~textMask) | (uint)text);
                    }
                }
            }

            entries.Sort();
            CompareAlike(CollectionsMarshal.AsSpan(entries), textMask);
        }

        DropRepeatedPairs();
        var found = new (int, int, int)[_pairs.Count];
        for (int i = 0; i < found.Length; i++)
        {
            found[i] = ((int)(_pairs[i] >> 32), (int)_pairs[i] >> 1, (int)(_pairs[i] & 1) + 1);
        }

        return found;
    }

    /// <summary>The number of edits between two texts, or more than the limit if it is exceeded.</summary>
    private static int Distance(ReadOnlySpan<int> a, ReadOnlySpan<int> b, int limit)
    {
        int common = a.CommonPrefixLength(b);
        a = a[common..];
        b = b[common..];
        if (a.IsEmpty || b.IsEmpty || limit == 0)
        {
            return Math.Max(a.Length, b.Length);
        }

        int rest = Math.Min(
            Distance(a[1..], b[1..], limit - 1),
            Math.Min(Distance(a[1..], b, limit - 1), Distance(a, b[1..], limit - 1)));
        bool isSwap = a.Length > 1 && b.Length > 1 && a[0] == b[1] && a[1] == b[0];
        return 1 + (isSwap ? Math.Min(rest, Distance(a[2..], b[2..], limit - 1)) : rest);
    }

    private static ulong Mix(ulong hash) => (hash ^ (hash >> 29)) * 0xBF58476D1CE4E5B9;

    private int EditsOf(int text) => Math.Min(_maxEdits, EditsAllowed(_texts[text].Length));

    private long HashCountOf(int text)
    {
        int length = Math.Min(_texts[text].Length, IndexedLength);
        return EditsOf(text) switch { 0 => 0, 1 => 1 + length, _ => 1 + (length * (length + 1) / 2) };
    }

    /// <summary>The polynomial hashes of the text, and of each way of deleting characters from it.</summary>
    private void ListHashes(int text, List<ulong> hashes)
    {
        hashes.Clear();
        ReadOnlySpan<int> characters = _texts[text];
        int length = Math.Min(characters.Length, IndexedLength), edits = EditsOf(text);
        for (int i = 0; i < length; i++)
        {
            _prefixes[i + 1] = (_prefixes[i] * Multiplier) + (ulong)characters[i] + 1;
        }

        ulong Append(ulong hash, int from, int to) => ((hash - _prefixes[from]) * _powers[to - from]) + _prefixes[to];

        for (int i = 0; edits > 0 && i <= length; i++)
        {
            // Deleting any character of a run gives the same text.
            if (i > 0 && i < length && characters[i] == characters[i - 1])
            {
                continue;
            }

            hashes.Add(Mix(i == length ? _prefixes[length] : Append(_prefixes[i], i + 1, length)));
            for (int j = i + 1; edits > 1 && j < length; j++)
            {
                hashes.Add(Mix(Append(Append(_prefixes[i], i + 1, j), j + 1, length)));
            }
        }
    }

    private void CompareAlike(ReadOnlySpan<ulong> entries, ulong textMask)
    {
        List<int> alike = [];
        for (int i = 0; i < entries.Length; i++)
        {
            if (i > 0 && entries[i] == entries[i - 1])
            {
                continue;
            }

            if (i > 0 && (entries[i] ^ entries[i - 1]) > textMask)
            {
                alike.Clear();
            }

            _token.ThrowIfCancellationRequested();
            int text = (int)(entries[i] & textMask);
            foreach (int earlier in alike)
            {
                Compare(earlier, text);
            }

            alike.Add(text);
        }
    }

    private bool IsMain(int text) => text == 0 || _valueOf[text - 1] != _valueOf[text];

    private void Compare(int a, int b)
    {
        if (_valueOf[a] == _valueOf[b] || !(IsMain(a) || IsMain(b)))
        {
            return;
        }

        int limit = Math.Min(EditsOf(a), EditsOf(b)), edits = Distance(_texts[a], _texts[b], limit);
        if (edits > limit)
        {
            return;
        }

        if (_pairs.Count == _pairs.Capacity)
        {
            DropRepeatedPairs();
            Memory.Require(
                (long)BytesPerPair * _pairs.Count,
                "Finding the values that nearly match",
                "Allow fewer edits, or none in a key whose values are mostly alike, such as serial numbers.");
            _pairs.EnsureCapacity(2 * _pairs.Count);
        }

        _pairs.Add(((long)_valueOf[a] << 32) + (2L * _valueOf[b]) + (edits > 1 ? 1 : 0));
    }

    private void DropRepeatedPairs()
    {
        _pairs.Sort();
        int kept = 0;
        for (int i = 0; i < _pairs.Count; i++)
        {
            if (kept == 0 || _pairs[kept - 1] >> 1 != _pairs[i] >> 1)
            {
                _pairs[kept++] = _pairs[i];
            }
        }

        CollectionsMarshal.SetCount(_pairs, kept);
    }
}
