namespace ChordalTools.Planning;

/// <summary>One period of -Away, with the items that fall in it. It is stored as it stands.</summary>
/// <param name="Place">The place that is not available.</param>
/// <param name="When">Such as "2027-02-08 to 2027-02-12".</param>
/// <param name="Items">The items that overlap the period.</param>
internal sealed record Absence(int Place, string When, int[] Items);

/// <summary>No item is in a place while that is away.</summary>
internal sealed class Away(PlaceProblem problem, Absence[] absences) : PlaceRule(problem, "-Away")
{
    private readonly ILookup<int, Absence> _during = absences
        .SelectMany(absence => absence.Items, (absence, item) => (absence, item))
        .ToLookup(pair => pair.item, pair => pair.absence);

    public override string Caption => "No row has a place while that is away";

    public override Objection Objections(Placement plan) => (item, place) =>
        _during[item].FirstOrDefault(absence => absence.Place == place) is { } found ? $"is away {found.When}" : null;

    public override int[] Narrow(int item, int[] places) =>
        _during.Contains(item) && _during[item].Select(absence => absence.Place).ToHashSet() is var away
            ? Filter(places, place => !away.Contains(place))
            : places;
}
