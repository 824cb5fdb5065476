using System.Runtime.CompilerServices;

namespace ChordalTools.Model;

/// <summary>
/// The trimmed cells of one row of any table. Readers refill one instance, so that a row costs no allocation.
/// </summary>
internal sealed class Row
{
    private char[] _text = new char[64];
    private Cell[] _cells = new Cell[8];
    private object?[] _calculated = [];
    private int _used;

    /// <summary>The line of the file, row of the sheet or position in the pipeline, counted from 1.</summary>
    public long Number { get; private set; }

    public int Count { get; private set; }

    /// <summary>The number of cells up to the last that is not empty.</summary>
    public int Extent { get; private set; }

    /// <summary>The number of characters in all cells.</summary>
    public int TextLength => _used;

    /// <summary>
    /// True where the row begins with an unquoted comment mark, which may also be the start of a name.
    /// </summary>
    public bool MayBeComment { get; set; }

    /// <summary>True where the file ends in this row, with no line end.</summary>
    public bool IsUnterminated { get; set; }

    /// <summary>True where some cell holds several values.</summary>
    public bool HasList { get; private set; }

    /// <summary>The cell's text; empty where there is no such cell.</summary>
    public ReadOnlySpan<char> this[int cell]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)cell < (uint)Count ? _text.AsSpan(_cells[cell].Start, _cells[cell].Length) : default;
    }

    /// <summary>
    /// Removes white space and the invisible marks that exports and pasted text leave at the ends of a value.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        int start = 0, end = text.Length;
        while (start < end && IsPadding(text[start]))
        {
            start++;
        }

        while (start < end && IsPadding(text[end - 1]))
        {
            end--;
        }

        return text[start..end];
    }

    /// <summary>
    /// True where the cell came from a real number, so that its text has a decimal point whatever the culture.
    /// </summary>
    public bool IsNumber(int cell) => KindOf(cell) == CellKind.Number;

    public CellKind KindOf(int cell) => (uint)cell < (uint)Count ? _cells[cell].Kind : CellKind.Text;

    /// <summary>The cell's typed value, its text, or exactly what was calculated for it.</summary>
    public object? ValueAt(int cell) => (uint)cell < (uint)Count && _cells[cell].IsCalculated
        ? _calculated[cell]
        : CellText.ValueOf(this[cell], KindOf(cell));

    /// <summary>The trimmed items, other than empty ones, of a cell that may hold a list.</summary>
    public List<string> ItemsAt(int cell, string[]? separators = null)
    {
        List<string> items = [];
        foreach (string item in this[cell].ToString().Split(CellText.Joint))
        {
            foreach (string part in separators is null ? [item] : item.Split(separators, StringSplitOptions.None))
            {
                if (Trim(part) is { IsEmpty: false } text)
                {
                    items.Add(text.Length == part.Length ? part : text.ToString());
                }
            }
        }

        return items;
    }

    public void Start(long number)
    {
        Number = number;
        Count = Extent = _used = 0;
        MayBeComment = IsUnterminated = HasList = false;
    }

    public void Add(ReadOnlySpan<char> text, bool isNumber) => Add(text, isNumber ? CellKind.Number : CellKind.Text);

    /// <summary>Adds a cell that keeps the value that its text stands for.</summary>
    public void AddCalculated(ReadOnlySpan<char> text, CellKind kind, object? value)
    {
        if (Count >= _calculated.Length)
        {
            Array.Resize(ref _calculated, 2 * (Count + 1));
        }

        _calculated[Count] = value;
        Add(text, kind);
        _cells[Count - 1] = _cells[Count - 1] with { IsCalculated = true };
    }

    /// <summary>Adds a cell whose text is already trimmed.</summary>
    public void Add(ReadOnlySpan<char> text, CellKind kind = CellKind.Text)
    {
        if (_used + text.Length > _text.Length)
        {
            Array.Resize(ref _text, 2 * (_used + text.Length));
        }

        if (Count == _cells.Length)
        {
            Array.Resize(ref _cells, 2 * Count);
        }

        text.CopyTo(_text.AsSpan(_used));
        _cells[Count++] = new(_used, text.Length, kind);
        _used += text.Length;
        HasList |= kind == CellKind.List;
        Extent = text.IsEmpty ? Extent : Count;
    }

    /// <summary>Drops cells from the end, or adds empty ones, to leave exactly <paramref name="count"/>.</summary>
    public void Resize(int count)
    {
        (Count, Extent) = (Math.Min(Count, count), Math.Min(Extent, count));
        while (Count < count)
        {
            Add(default);
        }
    }

    /// <summary>Makes the first of these cells a list of the items of all of them.</summary>
    public void Pool(int[] cells, string[]? separators)
    {
        string[] items = [.. cells.SelectMany(cell => ItemsAt(cell, separators))];
        int extent = Extent;
        Add(string.Join(CellText.Joint, items), items.Length > 1 ? CellKind.List : CellKind.Text);
        _cells[cells[0]] = _cells[--Count];
        Extent = extent;
    }

    public string[] ToArray() => [.. Enumerable.Range(0, Count).Select(cell => this[cell].ToString())];

    public Row Copy()
    {
        var copy = (Row)MemberwiseClone();
        copy._text = _text[.._used];
        copy._cells = _cells[..Math.Max(1, Count)];
        copy._calculated = _calculated[..];
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPadding(char c) =>
        c is <= ' ' or > '~' && (char.IsWhiteSpace(c) || c is '\0' or '\x1A' or '\u200B' or '\uFEFF');

    private readonly record struct Cell(int Start, int Length, CellKind Kind, bool IsCalculated = false);
}
