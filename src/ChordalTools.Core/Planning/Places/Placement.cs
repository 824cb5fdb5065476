using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>A plan: the place of each seat, or -1 for all seats of an item that is left out.</summary>
internal sealed class Placement(PlaceProblem problem, int[] placeOfSeat)
{
    private IntLists? _members;

    public int[] PlaceOfSeat => placeOfSeat;

    /// <summary>The items of each place, ascending.</summary>
    public IntLists Members => _members ??= ListMembers();

    public int PlacesInUse => Enumerable.Range(0, problem.PlaceCount).Count(place => !Members[place].IsEmpty);

    public static Placement Empty(PlaceProblem problem) => new(problem, Indexes.Filled(problem.SeatCount, -1));

    public bool IsPlaced(int item) => placeOfSeat[problem.FirstSeat(item)] >= 0;

    public ReadOnlySpan<int> PlacesOf(int item) =>
        IsPlaced(item) ? placeOfSeat.AsSpan(problem.FirstSeat(item), problem.CountOf(item)) : [];

    public Placement Without(IEnumerable<int> items)
    {
        int[] places = [.. placeOfSeat];
        foreach (int item in items)
        {
            Array.Fill(places, -1, problem.FirstSeat(item), problem.CountOf(item));
        }

        return new(problem, places);
    }

    private IntLists ListMembers()
    {
        IntLists seats = IntLists.GroupIndexes(placeOfSeat, problem.PlaceCount);
        return new(seats.Starts, Indexes.Pick(problem.ItemOfSeat, seats.Items));
    }
}
