using System.Runtime.CompilerServices;
using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Graphs;

/// <summary>
/// Vertex weights as they are read. Small whole numbers, by far the commonest, skip the size and the slow arithmetic of
/// decimals.
/// </summary>
internal sealed class GrowingWeights
{
    /// <summary>Marks a place in the column of integers whose weight is stored as a decimal instead.</summary>
    private const int Other = int.MinValue;

    private readonly GrowingColumn<int> _whole = new(1);
    private GrowingColumn<decimal>? _others;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int v, int weight)
    {
        _whole[v] = weight;
        if (weight == Other)
        {
            SetOther(v, weight);
        }
    }

    public void Set(int v, decimal weight)
    {
        if (weight.Scale == 0 && weight is >= int.MinValue and <= int.MaxValue)
        {
            Set(v, (int)weight);
        }
        else
        {
            SetOther(v, weight);
        }
    }

    /// <summary>The weights of the first vertices, with 1 for those that were given none.</summary>
    public Weights Scale(int count, WorkContext context)
    {
        if (_others is not null)
        {
            decimal[] values = _others.ToArray(count);
            for (int v = 0; v < count; v++)
            {
                values[v] = _whole[v] == Other ? values[v] : _whole[v];
            }

            return Weights.RoundedToFit(values, context);
        }

        // This cannot overflow: MaxVertices times int.MaxValue is well below the limit on the total.
        long[] units = GC.AllocateUninitializedArray<long>(count);
        for (int v = 0; v < count; v++)
        {
            units[v] = _whole[v];
        }

        return new(units, 0);
    }

    private void SetOther(int v, decimal weight) => (_whole[v], (_others ??= new(0))[v]) = (Other, weight);
}
