using System.Runtime.CompilerServices;

namespace ChordalTools.Graphs;

/// <summary>A growing list of vertex pairs, kept in blocks so that growth never copies.</summary>
internal sealed class PairBuffer
{
    private const int LargestBlock = 1 << 20;

    private readonly List<ArraySegment<int>> _full = [];
    private int[] _block = new int[32];
    private int _used;
    private long _inFullBlocks;

    public long Count => (_inFullBlocks + _used) / 2;

    /// <summary>The pairs in the order added; each block alternates first and second ends.</summary>
    public IEnumerable<ArraySegment<int>> Blocks => _full.Append(new(_block, 0, _used));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int from, int to)
    {
        if (_used == _block.Length)
        {
            Grow();
        }

        _block[_used] = from;
        _block[_used + 1] = to;
        _used += 2;
    }

    private void Grow()
    {
        if (Count >= Execution.Limits.MaxEdges)
        {
            throw Execution.Errors.TooManyEdges(Count + 1);
        }

        _full.Add(_block);
        _inFullBlocks += _used;
        _block = GC.AllocateUninitializedArray<int>(Math.Min(LargestBlock, _block.Length * 4));
        _used = 0;
    }
}
