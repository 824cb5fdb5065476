namespace ChordalTools.Problems.Assignment;

/// <summary>The stored form of an assignment.</summary>
/// <param name="Options">The question, from which the checker and the reasons make its rules again.</param>
/// <param name="PlaceOfSeat">Item by item, the place of each seat that it needs; or -1.</param>
internal sealed record AssignmentAnswer(AssignmentOptions Options, int[] PlaceOfSeat);
