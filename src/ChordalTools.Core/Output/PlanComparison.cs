using ChordalTools.Input.Intervals;
using ChordalTools.Model;

namespace ChordalTools.Output;

/// <summary>Finds the rows on which two plans differ, by name. O(rows).</summary>
internal static class PlanComparison
{
    /// <summary>In the order of the later plan, and then the rows that are gone.</summary>
    public static IEnumerable<PlanChange> Compare(IReadOnlyList<PlanRow> earlier, IReadOnlyList<PlanRow> later)
    {
        // A schedule writes its decisions into the user's own cells. In any other plan, those are only input.
        bool areSchedules = earlier.Concat(later).Any(row => Is(row, PlanAction.Move));
        var unmatched =
            earlier.GroupBy(row => row.Name!).ToDictionary(same => same.Key, same => new Queue<PlanRow>(same));
        foreach (PlanRow row in later)
        {
            if (unmatched.GetValueOrDefault(row.Name!) is not { Count: > 0 } namesakes)
            {
                yield return new(row.Name!, null, DecisionOf(row), "Only in the later plan");
            }
            else if (Compare(namesakes.Dequeue(), row, areSchedules) is { } change)
            {
                yield return change;
            }
        }

        foreach (PlanRow row in unmatched.Values.SelectMany(namesakes => namesakes))
        {
            yield return new(row.Name!, DecisionOf(row), null, "Only in the earlier plan");
        }
    }

    private static PlanChange? Compare(PlanRow earlier, PlanRow later, bool areSchedules)
    {
        string[] changed = areSchedules
            ? [.. later.Columns.Except(Plan.Columns)
                .Where(column => earlier[column] is { } old && !IsSameValue(old, later[column]!))]
            : [];
        bool isSameDecision = PartsOf(earlier).SetEquals(PartsOf(later));
        if (isSameDecision && changed.Length == 0)
        {
            return null;
        }

        return new(later.Name!, Describe(earlier), Describe(later),
            later.Reason is [_, ..] reason ? reason : $"Was {Describe(earlier)}");

        string Describe(PlanRow row) => string.Join(
            ", ", changed.Select(column => $"{column} {row[column]}").Concat(isSameDecision ? [] : [DecisionOf(row)]));
    }

    private static bool Is(PlanRow row, PlanAction action) =>
        action.ToString().Equals(row.Action, StringComparison.OrdinalIgnoreCase);

    // That a row has moved shows in its times: it may have moved to where the other plan keeps it.
    private static string DecisionOf(PlanRow row) =>
        row.Group is [_, ..] group ? group : Is(row, PlanAction.Move) ? nameof(PlanAction.Keep) : row.Action ?? "";

    private static HashSet<string> PartsOf(PlanRow row) =>
        new(DecisionOf(row).Split(';', StringSplitOptions.TrimEntries), StringComparer.OrdinalIgnoreCase);

    // A workbook spells a date or a time in its own way.
    private static bool IsSameValue(string first, string second) =>
        first.Equals(second, StringComparison.OrdinalIgnoreCase)
        || (TimeReader.Read(first) is { } time && time == TimeReader.Read(second))
        || (DateReader.ReadOne(first, null) is { } date && date.Utc == DateReader.ReadOne(second, null)?.Utc);
}
