using ChordalTools.Execution;

namespace ChordalTools.Planning;

/// <summary>One pair of columns of -Needs, as numbers or else as lists of words. It is stored as it stands.</summary>
/// <param name="RowColumn">The column of the rows.</param>
/// <param name="PlaceColumn">The column of the places.</param>
internal sealed record Need(string RowColumn, string PlaceColumn)
{
    /// <summary>What each item needs; null for one that needs nothing.</summary>
    public decimal?[]? RowAmounts { get; init; }

    /// <summary>What each place has; null for one that does not say.</summary>
    public decimal?[]? PlaceAmounts { get; init; }

    public string[]? Words { get; init; }

    /// <summary>Each item's positions in <see cref="Words"/>.</summary>
    public int[][]? RowWords { get; init; }

    public int[][]? PlaceWords { get; init; }
}

/// <summary>A place has at least the number that an item needs, or every word of its list.</summary>
internal sealed class Needs(PlaceProblem problem, Need need) : PlaceRule(problem, $"-Needs {need.RowColumn}")
{
    public override string Caption =>
        $"The {need.PlaceColumn} of a place covers the {need.RowColumn} of each of its rows";

    public override Objection Objections(Placement plan) => need.Words is { } words
        ? (item, place) => need.RowWords![item].Except(need.PlaceWords![place]).Select(word => words[word]).ToArray()
            is { Length: > 0 } lacking ? $"lacks {Wording.List(lacking, 3)}" : null
        : (item, place) => need.RowAmounts![item] > (need.PlaceAmounts![place] ?? 0)
            ? $"has {(need.PlaceAmounts[place] is { } amount ? Wording.Number(amount) : "no")} {need.PlaceColumn}"
            : null;

    public override int[] Narrow(int item, int[] places) => need.Words is null
        ? need.RowAmounts![item] is { } amount
            ? Filter(places, place => (need.PlaceAmounts![place] ?? 0) >= amount)
            : places
        : need.RowWords![item] is { Length: > 0 } words
            ? Filter(places, place => HasAll(need.PlaceWords![place], words))
            : places;

    private static bool HasAll(int[] had, int[] needed)
    {
        foreach (int word in needed)
        {
            if (!had.AsSpan().Contains(word))
            {
                return false;
            }
        }

        return true;
    }
}
