using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Planning;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Assignment;

/// <summary>
/// Checks an assignment by each rule's violations and each objective's value, which use neither the encodings nor the
/// trackers of the search.
/// </summary>
internal static class AssignmentChecker
{
    public static string? FindFault(
        ResultSummary summary, AssignmentProblem problem, Placement plan, WorkContext context)
    {
        if (FindFaultInSeats(problem.Items, plan) is { } fault)
        {
            return fault;
        }

        foreach (PlaceRule rule in problem.Rules)
        {
            context.Token.ThrowIfCancellationRequested();
            if (rule.Violations(plan).Select(violation => violation.Text).FirstOrDefault() is { } text)
            {
                return $"{text}. That breaks {rule.Name}.";
            }

            context.Verbose($"Checked: {rule.Caption}.");
        }

        return FindFaultInClaims(summary, problem, plan);
    }

    /// <summary>True where each objective has a value that plainly cannot be bettered.</summary>
    public static bool CarriesProof(ResultSummary summary, AssignmentProblem problem, Placement plan)
    {
        Graph graph = summary.SourceGraph;
        var alone = new PlaceReasons(problem, Placement.Empty(problem.Items));
        int[] left = Array.FindAll(Indexes.All(graph.VertexCount), item => !plan.IsPlaced(item));
        bool MustChange(int item) =>
            problem.Options.Earlier![item].Any(place => place < 0 || alone.WhyNot(item, place) is not null);
        return !left.Any(alone.HasRoom) && problem.Objectives.All(objective => objective switch
        {
            LeastLeftOut => true,
            FewestPlaces => plan.PlacesInUse <= (left.Length == 0 && graph.Topology is IntervalModel model
                ? model.LargestClique
                : 1),
            EvenLoads loads => problem.Options.Shares is null && loads.AreWithinOneUnit(plan),
            FewestChanges changes => Indexes.All(graph.VertexCount).Where(item => changes.HasChanged(plan, item))
                .All(MustChange),
            _ => objective.ValueOf(plan) == 0 && problem.Options.Costs!.All(cost => cost >= 0),
        });
    }

    private static string? FindFaultInSeats(PlaceProblem items, Placement plan)
    {
        if (plan.PlaceOfSeat.Length != items.SeatCount
            || Array.Exists(plan.PlaceOfSeat, place => place < -1 || place >= items.PlaceCount))
        {
            return "The plan does not fit the rows and places.";
        }

        for (int item = 0; item < items.ItemCount; item++)
        {
            int[] seats = plan.PlaceOfSeat[items.FirstSeat(item)..items.FirstSeat(item + 1)];
            int places = seats.Where(place => place >= 0).Distinct().Count();
            if (places < seats.Length && (places > 0 || items.IsRequired[item]))
            {
                return $"'{items.NameOf(item)}' must have {Wording.Count(seats.Length, "place")}, but has {places}.";
            }
        }

        return null;
    }

    private static string? FindFaultInClaims(ResultSummary summary, AssignmentProblem problem, Placement plan)
    {
        ObjectiveValue[] claims = summary.Objectives ?? [];
        if (claims.Length != problem.Objectives.Length
            || (claims[0].Value, claims[0].Bound) != (summary.Value, summary.Bound))
        {
            return "The objectives are not those that were asked for.";
        }

        foreach ((PlaceObjective objective, ObjectiveValue claim) in problem.Objectives.Zip(claims))
        {
            decimal value = objective.ToDecimal(objective.ValueOf(plan));
            bool isMinimized = objective.ToDecimal(1_000_000_000) >= 0;
            if (value != claim.Value || (isMinimized ? claim.Bound > value : claim.Bound < value))
            {
                return $"{objective.Name} is {Wording.Number(value)}, which does not fit the claim '{claim}'.";
            }
        }

        var reasons = new PlaceReasons(problem, plan);
        Weights weights = summary.SourceGraph.Weights;
        return Indexes.All(problem.Items.ItemCount)
            .Where(item => !plan.IsPlaced(item) && summary.Value - weights[item] < summary.Bound
                && problem.Items.CountOf(item) == 1 && reasons.HasRoom(item))
            .Select(item => $"The bound is wrong: there is a free place for '{problem.Items.NameOf(item)}'.")
            .FirstOrDefault();
    }
}
