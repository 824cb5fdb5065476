using ChordalTools.Model;

namespace ChordalTools.Output;

/// <summary>An object that is exported as one row of a table, such as an edge or a stretch of time.</summary>
internal interface IFlatRow
{
    /// <summary>The cells, in order. A <see cref="UserRow"/> among them stands for all of that row's columns.</summary>
    IEnumerable<(string Column, object? Value)> Cells { get; }
}

/// <summary>Stands for a table of flat rows that has only its header.</summary>
internal sealed class NoRows(string[] columns) : IFlatRow
{
    public IEnumerable<(string Column, object? Value)> Cells => columns.Select(column => (column, (object?)null));
}
