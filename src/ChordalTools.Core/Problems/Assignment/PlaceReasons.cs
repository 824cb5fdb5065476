using ChordalTools.Execution;
using ChordalTools.Planning;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Assignment;

/// <summary>Asks the rules why an item cannot have a place in a plan.</summary>
internal sealed class PlaceReasons(AssignmentProblem problem, Placement plan)
{
    // Further places are only counted.
    private const int MaxNamed = 10;

    private readonly Objection[] _objections = Array.ConvertAll(problem.Rules, rule => rule.Objections(plan));
    private readonly string[] _names = problem.Options.Places;

    /// <summary>Such as "Huddle has 6 Seats"; null where nothing speaks against the place.</summary>
    public string? WhyNot(int item, int place) => FirstObjection(item, place).Text;

    /// <summary>Whether as many places as the item needs have nothing against it.</summary>
    public bool HasRoom(int item) => Enumerable.Range(0, _names.Length).Where(place => WhyNot(item, place) is null)
        .Skip(problem.Items.CountOf(item) - 1).Any();

    /// <summary>Goes through the places. Of many, it names those that come nearest to taking the item.</summary>
    public string WhyNowhere(int item)
    {
        (int Rule, string? Text)[] all =
            Array.ConvertAll(Indexes.All(_names.Length), place => FirstObjection(item, place));
        int[] nearest = [.. Indexes.All(all.Length).OrderByDescending(place => all[place].Rule)];
        int named = all.Length > MaxNamed ? MaxNamed / 2 : all.Length, count = problem.Options.Counts?[item] ?? 1;
        IEnumerable<string> rest = nearest.Skip(named).GroupBy(place => all[place].Rule, (rule, places) =>
            $"{Wording.Number(places.Count())} more "
            + (rule == _objections.Length ? "could take it"
                : problem.Rules[rule] is NoClash ? "with a row that clashes"
                : $"ruled out by {problem.Rules[rule].Name}"));
        var first = nearest.Take(named).Order().Select(place => all[place].Text ?? $"{_names[place]} is free");
        return (count > 1 ? $"Needs {Wording.Count(count, "place")}: " : "") + string.Join("; ", first.Concat(rest));
    }

    private (int Rule, string? Text) FirstObjection(int item, int place)
    {
        for (int rule = 0; rule < _objections.Length; rule++)
        {
            if (_objections[rule](item, place) is { } text)
            {
                return (rule, $"{_names[place]} {text}");
            }
        }

        return (_objections.Length, null);
    }
}
