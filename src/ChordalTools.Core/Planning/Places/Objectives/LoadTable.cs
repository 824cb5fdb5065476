using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>
/// What -Balance evens out: for each group of items and each place, the weight there divided by the place's share. To
/// stay in whole numbers, a load is the weight times the place's factor.
/// </summary>
internal sealed class LoadTable
{
    private readonly decimal _factorOfWholeShare;

    /// <param name="problem">The problem.</param>
    /// <param name="groups">The groups; null for one of all items.</param>
    /// <param name="factors">Each place's factor, and that of a share of 1; null for equal shares.</param>
    /// <param name="skipsEmptyPlaces">True where a place without any item does not count.</param>
    public LoadTable(
        PlaceProblem problem, ItemGroups? groups, (long[] OfPlace, decimal OfWhole)? factors, bool skipsEmptyPlaces)
    {
        (Problem, SkipsEmptyPlaces, Column) = (problem, skipsEmptyPlaces, groups?.Column);
        (Factors, _factorOfWholeShare) = factors ?? (Graphs.Weights.Ones(problem.PlaceCount).Units, 1);
        GroupOf = groups?.GroupOf ?? new int[problem.ItemCount];
        ItemsOf = IntLists.GroupIndexes(GroupOf, groups?.Values.Length ?? 1);
        HasNegatives = Array.Exists(Weights, weight => weight < 0);
        MaxLoad = Factors.DefaultIfEmpty().Max() * Weights.Sum(Math.Abs);
    }

    public PlaceProblem Problem { get; }

    public string? Column { get; }

    public bool SkipsEmptyPlaces { get; }

    public long[] Weights => Problem.Graph.Weights.Units;

    public bool HasNegatives { get; }

    public long[] Factors { get; }

    /// <summary>Each item's group, or -1.</summary>
    public int[] GroupOf { get; }

    public IntLists ItemsOf { get; }

    public int GroupCount => ItemsOf.Count;

    /// <summary>No load is further from 0.</summary>
    public long MaxLoad { get; }

    /// <summary>Where the bounds keep these from one stage to the next.</summary>
    public ItemCaps? ItemCaps { get; set; }

    public decimal ToDecimal(long load) =>
        decimal.Round(Problem.Graph.Weights.ToDecimal(load) / _factorOfWholeShare, 12);

    /// <summary>The load of group g in place p is at g × places + p.</summary>
    public long[] LoadsOf(Placement plan)
    {
        long[] loads = new long[GroupCount * Problem.PlaceCount];
        foreach (int item in ItemsOf.Items)
        {
            foreach (int place in plan.PlacesOf(item))
            {
                loads[(GroupOf[item] * Problem.PlaceCount) + place] += Weights[item] * Factors[place];
            }
        }

        return loads;
    }
}
