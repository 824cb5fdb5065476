using System.Runtime.CompilerServices;

namespace ChordalTools.Tables;

/// <summary>Keeps the cells of a table's rows in a few large blocks, each cell after its length.</summary>
internal sealed class RowStore(string[] names, Func<string[], string[], object> makeObject)
{
    private const int LargestBlock = 1 << 20;
    private const int LengthSize = 2;

    private Block _block = new(names, makeObject, 0);
    private int _used;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StoredRow Add(Row row)
    {
        // Short rows of a very wide table must not cost its whole width, so the cells are counted.
        int count = Math.Min(row.Extent, names.Length), size = LengthSize;
        for (int cell = 0; cell < count; cell++)
        {
            size += LengthSize + row[cell].Length;
        }

        if (_used + size > _block.Text.Length)
        {
            _block = new(names, makeObject, Math.Max(size, Math.Clamp(4 * Math.Min(LargestBlock, _block.Text.Length), 1024, LargestBlock)));
            _used = 0;
        }

        var stored = new StoredRow(_block, _used);
        WriteLength(count);
        for (int cell = 0; cell < count; cell++)
        {
            ReadOnlySpan<char> text = row[cell];
            WriteLength(text.Length);
            text.CopyTo(_block.Text.AsSpan(_used));
            _used += text.Length;
        }

        return stored;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteLength(int length)
    {
        _block.Text[_used++] = (char)(length >> 16);
        _block.Text[_used++] = (char)length;
    }

    internal sealed class Block(string[] names, Func<string[], string[], object> makeObject, int size)
    {
        public char[] Text { get; } = new char[size];

        public string[] Names => names;

        public object MakeObject(int at) => makeObject(names, ReadCells(at));

        public string[] ReadCells(int at)
        {
            string[] cells = new string[names.Length];
            Array.Fill(cells, "");
            for (int cell = 0, count = ReadLength(ref at); cell < count; cell++)
            {
                int length = ReadLength(ref at);
                cells[cell] = new(Text, at, length);
                at += length;
            }

            return cells;
        }

        private int ReadLength(ref int at) => (Text[at++] << 16) | Text[at++];
    }
}
