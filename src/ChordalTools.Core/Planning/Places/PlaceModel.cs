using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>
/// The assignment model: a 0/1 variable, called a choice, for each free item and each place open to it. The choices are
/// the first variables, item by item.
/// </summary>
internal sealed class PlaceModel : PlanModel<Placement>
{
    private readonly PlaceProblem _problem;
    private readonly int[] _positions, _firstChoices, _isPlaced;
    private int[]? _isUsed;

    /// <param name="facts">Says which items must be placed.</param>
    /// <param name="current">The plan that gives the hint.</param>
    /// <param name="kept">That plan without the free items.</param>
    /// <param name="free">The free items, ascending.</param>
    /// <param name="options">The ascending places open to each of those.</param>
    public PlaceModel(PlaceFacts facts, Placement current, Placement kept, int[] free, int[][] options)
    {
        (_problem, Facts, Current, Kept, Free) = (facts.Space.Problem, facts, current, kept, free);
        _positions = Indexes.Positions(free, _problem.ItemCount);
        var choices = IntLists.From(options);
        (_firstChoices, PlaceOf, ItemOf) = (choices.Starts, choices.Items, new int[choices.Items.Length]);
        for (int i = 0; i < free.Length; i++)
        {
            foreach (int place in options[i])
            {
                ItemOf[AddBoolean(current.PlacesOf(free[i]).Contains(place))] = free[i];
            }
        }

        ChoicesAt = IntLists.GroupIndexes(PlaceOf, _problem.PlaceCount);
        OpenPlaceCount = Indexes.All(_problem.PlaceCount).Count(place => !ChoicesAt[place].IsEmpty);
        _isPlaced = Array.ConvertAll(free, FillSeats);
    }

    public PlaceFacts Facts { get; }

    public Placement Current { get; }

    /// <summary>The items that are not free, where they stay.</summary>
    public Placement Kept { get; }

    public int[] Free { get; }

    public int[] ItemOf { get; }

    public int[] PlaceOf { get; }

    /// <summary>The choices of each place, ascending.</summary>
    public IntLists ChoicesAt { get; }

    /// <summary>The number of places that have a choice.</summary>
    public int OpenPlaceCount { get; }

    /// <summary>Whether anything has asked for <see cref="IsUsed"/>.</summary>
    public bool CountsPlaces => _isUsed is not null;

    public bool IsFree(int item) => _positions[item] >= 0;

    public IEnumerable<int> ChoicesOf(int item) => _positions[item] is >= 0 and var i
        ? Enumerable.Range(_firstChoices[i], _firstChoices[i + 1] - _firstChoices[i])
        : [];

    /// <summary>The variable that puts a free item in this place, or a negative number.</summary>
    public int Choice(int item, int place) => Array.BinarySearch(
        PlaceOf, _firstChoices[_positions[item]],
        _firstChoices[_positions[item] + 1] - _firstChoices[_positions[item]], place);

    /// <summary>The variable that says whether a free item has its places.</summary>
    public int IsPlaced(int item) => _isPlaced[_positions[item]];

    /// <summary>The variable that says whether a place has any item.</summary>
    public int IsUsed(int place) => (_isUsed ??= [.. Indexes.All(_problem.PlaceCount).Select(AddIsUsed)])[place];

    public override Placement Decode(long[] values)
    {
        int[] places = [.. Kept.PlaceOfSeat];
        foreach (int item in Free)
        {
            int seat = _problem.FirstSeat(item);
            foreach (int choice in ChoicesOf(item).Where(choice => values[choice] == 1))
            {
                places[seat++] = PlaceOf[choice];
            }
        }

        return new(_problem, places);
    }

    private int FillSeats(int item)
    {
        int isPlaced = AddInteger(Facts.MustPlace[item] ? 1 : 0, 1, Current.IsPlaced(item) ? 1 : 0);
        int[] choices = [.. ChoicesOf(item)];
        if (_problem.CountOf(item) == 1)
        {
            Integers.Clauses.Add([.. choices, ~isPlaced]);
            Integers.AtMostOnes.Add([.. choices, ~isPlaced]);
        }
        else
        {
            Integers.Rows.Add(new([.. choices, isPlaced], [.. choices.Select(_ => 1L), -_problem.CountOf(item)], 0, 0));
        }

        return isPlaced;
    }

    private int AddIsUsed(int place)
    {
        if (!Kept.Members[place].IsEmpty)
        {
            return AddInteger(1, 1, 1);
        }

        int isUsed = AddBoolean(!Current.Members[place].IsEmpty);
        Integers.Clauses.Add([.. ChoicesAt[place], ~isUsed]);
        foreach (int choice in ChoicesAt[place])
        {
            Integers.Clauses.Add([~choice, isUsed]);
        }

        return isUsed;
    }
}
