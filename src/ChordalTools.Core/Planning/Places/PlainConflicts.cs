using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning;

/// <summary>The proofs that no plan is complete which need no search.</summary>
internal static class PlainConflicts
{
    public static PlanConflict? Find(PlaceSpace space, WorkContext context) =>
        WithoutPlace(space) ?? AmongForced(space, context) ?? LargeClique(space);

    private static PlanConflict? WithoutPlace(PlaceSpace space)
    {
        PlaceProblem problem = space.Problem;
        int[] places = Indexes.All(problem.PlaceCount);
        return Indexes.Where(problem.IsRequired).Where(item => space.Options[item].Length < problem.CountOf(item))
            .Select(item => new PlanConflict([item], [.. space.PlaceRules
                .Where(rule => rule.Narrow(item, places) != places).Select(rule => rule.Name)]))
            .FirstOrDefault();
    }

    // The items without a choice take their places, which may break a rule already.
    private static PlanConflict? AmongForced(PlaceSpace space, WorkContext context)
    {
        PlaceProblem problem = space.Problem;
        int[] forced = Array.FindAll(
            Indexes.Where(problem.IsRequired), item => space.Options[item].Length == problem.CountOf(item));
        Placement PlanOf(int[] items)
        {
            int[] places = Indexes.Filled(problem.SeatCount, -1);
            Array.ForEach(items, item => space.Options[item].CopyTo(places, problem.FirstSeat(item)));
            return new(problem, places);
        }

        if (Array.Find(space.PlaceRules, rule => rule.Violations(PlanOf(forced)).Any()) is not { } broken)
        {
            return null;
        }

        int[] few = InfeasibleSubset.Shrink(
            forced, some => broken.Violations(PlanOf(some)).Any(), 100L * problem.ItemCount, context);
        return new(few, [broken.Name]);
    }

    private static PlanConflict? LargeClique(PlaceSpace space)
    {
        int[] clique = space.Cliques.Known ?? space.Cliques.Heaviest(space.Problem, space.Problem.IsRequired);
        int seats = 0, places = space.Problem.PlaceCount;
        int fitting = clique.TakeWhile(item => (seats += space.Problem.CountOf(item)) <= places).Count();
        return fitting < clique.Length ? new([.. clique[..(fitting + 1)].Order()], [NoClash.RuleName]) : null;
    }
}
