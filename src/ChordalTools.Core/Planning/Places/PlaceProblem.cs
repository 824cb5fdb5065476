using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>
/// The items, which are a graph's vertices, and the named places. An item has one seat for each place that it needs,
/// and a plan fills all of its seats or none.
/// </summary>
internal sealed class PlaceProblem
{
    private readonly int[] _firstSeats;

    public PlaceProblem(Graph graph, string[] placeNames, bool[] isRequired, int[]? counts = null)
    {
        (Graph, PlaceNames, IsRequired) = (graph, placeNames, isRequired);
        _firstSeats = [0, .. counts ?? Indexes.Filled(ItemCount, 1)];
        ItemOfSeat = new int[IntLists.Accumulate(_firstSeats)];
        for (int item = 0; item < ItemCount; item++)
        {
            Array.Fill(ItemOfSeat, item, FirstSeat(item), CountOf(item));
        }
    }

    public Graph Graph { get; }

    public string[] PlaceNames { get; }

    /// <summary>The items without which a plan is not complete.</summary>
    public bool[] IsRequired { get; }

    public int[] ItemOfSeat { get; }

    public int ItemCount => IsRequired.Length;

    public int PlaceCount => PlaceNames.Length;

    public int SeatCount => ItemOfSeat.Length;

    public int FirstSeat(int item) => _firstSeats[item];

    /// <summary>How many different places the item needs; at least 1.</summary>
    public int CountOf(int item) => _firstSeats[item + 1] - _firstSeats[item];

    public string NameOf(int item) => Graph.VertexTable.NameOf(item);
}
