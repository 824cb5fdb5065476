using ChordalTools.Planning;

namespace ChordalTools.Problems.Assignment;

/// <summary>
/// What Find-Assignment was asked, with every name and column turned into numbers. An item is a vertex. The property
/// names are part of the stored format.
/// </summary>
/// <param name="Places">The names of the places, in order.</param>
internal sealed record AssignmentOptions(string[] Places)
{
    /// <summary>How many places each item needs; null for one each.</summary>
    public int[]? Counts { get; init; }

    /// <summary>The items that must get their places, as fixed ones must too.</summary>
    public int[] Keep { get; init; } = [];

    public PlaceLists[] Lists { get; init; } = [];

    public Need[] Needs { get; init; } = [];

    public Absence[] Absences { get; init; } = [];

    public PlaceLimit[] Limits { get; init; } = [];

    public ItemGroups? Together { get; init; }

    public Ranking? Order { get; init; }

    public bool Fewest { get; init; }

    public bool Balance { get; init; }

    /// <summary>Each place's share of the load, above 0; null for equal shares.</summary>
    public decimal[]? Shares { get; init; }

    public ItemGroups[] BalanceBy { get; init; } = [];

    /// <summary>For -Prefer, each item's earlier places, with -1 for one that is gone.</summary>
    public int[][]? Earlier { get; init; }

    /// <summary>The cost of item i in place p is at i × places + p.</summary>
    public decimal[]? Costs { get; init; }
}
