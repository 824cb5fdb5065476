using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>The items by their value in a column. It is stored as it stands.</summary>
/// <param name="Column">The column, as the user named it.</param>
/// <param name="Values">Its distinct values.</param>
/// <param name="GroupOf">Each item's position in <paramref name="Values"/>, or -1 for an empty cell.</param>
internal sealed record ItemGroups(string Column, string[] Values, int[] GroupOf)
{
    public IntLists ListSeats(PlaceProblem problem) =>
        IntLists.GroupIndexes(Indexes.Pick(GroupOf, problem.ItemOfSeat), Values.Length);

    /// <summary>Such as "Cluster 'web'".</summary>
    public string Describe(int group) => $"{Column} '{Values[group]}'";
}
