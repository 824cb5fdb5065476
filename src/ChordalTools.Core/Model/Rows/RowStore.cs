using System.Buffers;
using System.Text;

namespace ChordalTools.Model;

/// <summary>
/// Keeps the cells of a table's rows in a few large blocks of UTF-8, ended by bytes that UTF-8 never uses.
/// </summary>
/// <param name="paths">The names of the columns, with <see cref="CellText.Joint"/> in nested ones.</param>
/// <param name="makeObject">Makes what users see for a row, from those names and its cells.</param>
/// <param name="file">The path of the file, where the rows come from one.</param>
internal sealed class RowStore(string[] paths, Func<string[], object?[], object> makeObject, string? file = null)
{
    private const int SmallestBlock = 1 << 10;
    private const int LargestBlock = 1 << 20;
    private const int MaxBytesPerChar = 3;

    // A cell ends with this plus its kind.
    private const byte EndOfCell = 0xF5;
    private const byte EndOfRow = 0xFF;

    private Block _block = new(paths, Array.ConvertAll(paths, CellText.ShowName), makeObject, [])
    {
        File = file is null ? null : new(file),
    };

    private int _used;

    public StoredRow Add(Row row)
    {
        int count = Math.Min(row.Count, paths.Length), maxBytes = (MaxBytesPerChar * row.TextLength) + count + 1;
        if (_used + maxBytes > _block.Bytes.Length)
        {
            int size = Math.Max(maxBytes, (int)Math.Clamp(4L * _block.Bytes.Length, SmallestBlock, LargestBlock));
            (_block, _used) = (_block with { Bytes = new byte[size] }, 0);
        }

        var stored = new StoredRow(_block, _used);
        byte[] bytes = _block.Bytes;
        for (int cell = 0; cell < count; cell++)
        {
            _used += Encoding.UTF8.GetBytes(row[cell], bytes.AsSpan(_used));
            bytes[_used++] = (byte)(EndOfCell + (int)row.KindOf(cell));
        }

        bytes[_used++] = EndOfRow;
        _block.File?.RowCount += 1;
        return stored;
    }

    internal sealed record Block(string[] Paths, string[] Names, Func<string[], object?[], object> Make, byte[] Bytes)
    {
        public InputFile? File { get; init; }

        public void Read(int at, Row row)
        {
            ReadOnlySpan<byte> rest = Bytes.AsSpan(at, Bytes.AsSpan(at).IndexOf(EndOfRow));
            char[] text = ArrayPool<char>.Shared.Rent(rest.Length);
            row.Start(0);
            while (!rest.IsEmpty)
            {
                int end = rest.IndexOfAnyInRange(EndOfCell, EndOfRow);
                row.Add(text.AsSpan(0, Encoding.UTF8.GetChars(rest[..end], text)), (CellKind)(rest[end] - EndOfCell));
                rest = rest[(end + 1)..];
            }

            row.Resize(Names.Length);
            ArrayPool<char>.Shared.Return(text);
        }
    }
}
