namespace ChordalTools.Graphs;

/// <summary>The most that a column may sum to at one moment. The record is stored as it stands.</summary>
/// <param name="Column">The column, as the user named it.</param>
/// <param name="Demands">Each row's value, never negative.</param>
/// <param name="Limit">The largest sum.</param>
/// <param name="DecimalPlaces">Demands and limit count units of 10^-DecimalPlaces.</param>
internal sealed record LoadLimit(string Column, long[] Demands, long Limit, int DecimalPlaces = 0)
{
    public decimal ToDecimal(long units) => new Weights([], DecimalPlaces).ToDecimal(units);
}
