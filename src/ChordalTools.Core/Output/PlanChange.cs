using ChordalTools.Output;

namespace ChordalTools;

/// <summary>A row on which two plans differ.</summary>
public sealed class PlanChange : IFlatRow
{
    internal static readonly string[] Columns = [nameof(Name), nameof(Before), nameof(After), nameof(Reason)];

    internal PlanChange(string name, string? before, string? after, string reason) =>
        (Name, Before, After, Reason) = (name, before, after, reason);

    /// <summary>The row's PlanName.</summary>
    public string Name { get; }

    /// <summary>Its place, action or times in the earlier plan. Null for a row that is new.</summary>
    public string? Before { get; }

    /// <summary>The same in the later plan. Null for a row that is gone.</summary>
    public string? After { get; }

    /// <summary>Why, in the words of the later plan where it has any.</summary>
    public string Reason { get; }

    IEnumerable<(string, object?)> IFlatRow.Cells => Columns.Zip<string, object?>([Name, Before, After, Reason]);

    /// <inheritdoc/>
    public override string ToString() => $"{Name}: {Before ?? "new"} -> {After ?? "gone"}";
}
