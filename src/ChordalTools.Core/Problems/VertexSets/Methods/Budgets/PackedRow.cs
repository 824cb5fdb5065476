using System.Numerics;
using System.Runtime.CompilerServices;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// A row by budget that is kept only to trace an answer. Such rows rise by the same step for long stretches, so each
/// stretch is stored as its step and its length, in numbers of seven bits a byte. The default is no row.
/// </summary>
internal readonly record struct PackedRow(byte[]? Bytes, int Length)
{
    /// <summary>The room that <see cref="Of"/> may need for each entry.</summary>
    public const int MaxBytesPerEntry = 15;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PackedRow Of<T>(ReadOnlySpan<T> row, byte[] buffer)
        where T : IBinaryInteger<T>
    {
        int written = 0;
        for (int first = 0, end; first < row.Length; first = end)
        {
            T step = first == 0 ? row[0] : row[first] - row[first - 1];
            for (end = first + 1; end < row.Length && row[end] - row[end - 1] == step;)
            {
                end++;
            }

            Write(long.CreateTruncating(step), buffer, ref written);
            Write(end - first, buffer, ref written);
        }

        return row.IsEmpty ? default : new(buffer[..written], row.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long[] Unpack()
    {
        long[] row = GC.AllocateUninitializedArray<long>(Length);
        long value = 0;
        for (int i = 0, read = 0; i < Length;)
        {
            for (long step = Read(ref read), count = Read(ref read); count > 0; count--)
            {
                row[i++] = value += step;
            }
        }

        return row;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write(long number, byte[] buffer, ref int written)
    {
        // The sign moves to the lowest bit, so that small negative numbers are short too.
        ulong bits = (ulong)((number << 1) ^ (number >> 63));
        for (; bits >= 0x80; bits >>= 7)
        {
            buffer[written++] = (byte)(bits | 0x80);
        }

        buffer[written++] = (byte)bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Read(ref int read)
    {
        ulong bits = 0;
        for (int shift = 0; shift == 0 || Bytes![read - 1] >= 0x80; shift += 7)
        {
            bits |= (ulong)(Bytes![read++] & 0x7F) << shift;
        }

        return (long)(bits >> 1) ^ -(long)(bits & 1);
    }
}
