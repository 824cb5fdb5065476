using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning;

/// <summary>
/// Runs <see cref="BeliefPropagation"/> again and again, where the items are intervals that need one place each and
/// nothing but their clashes ties them together.
/// </summary>
internal sealed class IntervalPacking(PlaceFacts facts, IntervalModel model)
{
    private const long MaxPairs = 5_000_000;

    // The reinforcement grows evenly, and sums to this over a run.
    private const double TotalReinforcement = 25;
    private const int SweepsPerRounding = 10;

    private readonly PlaceProblem _problem = facts.Space.Problem;
    private SplitMix _random = new(1);

    // The incumbent of the present turn, which is a new copy each time.
    private Incumbent<Placement> _best = null!;

    /// <summary>For the least weight left out. Each stretch of time keeps the best packing that it has had.</summary>
    public static IEnumerable<Subsolver<Incumbent<Placement>>> MostWeight(PlaceFacts facts, long[] weights) =>
        Subsolvers(facts, packing => packing.PackStretches(weights), share: 1);

    /// <summary>For the fewest places. It goes in turn for the bound, and for one place fewer than the best.</summary>
    public static IEnumerable<Subsolver<Incumbent<Placement>>> FewestPlaces(PlaceFacts facts) =>
        Subsolvers(facts, packing => packing.PackTightly(), share: 4);

    // The steps never end, and each gives its work.
    private static IEnumerable<Subsolver<Incumbent<Placement>>> Subsolvers(
        PlaceFacts facts, Func<IntervalPacking, IEnumerable<long>> listSteps, int share)
    {
        const int SweepsToStart = 2;
        PlaceSpace space = facts.Space;
        long pairs = space.Options.Sum(places => (long)places.Length), credit = 0;
        if (space.Problem.Graph.Topology is not IntervalModel model || space.Problem.SeatCount > space.ItemCount
            || pairs > MaxPairs || new WorkingPlan(space, Placement.Empty(space.Problem)).Rules.Length > 1)
        {
            return [];
        }

        var packing = new IntervalPacking(facts, model);
        IEnumerator<long> steps = listSteps(packing).GetEnumerator();
        return [new("belief propagation", Run)
        {
            MinWork = share * SweepsToStart * BeliefPropagation.WorkPerPair * pairs,
            Share = _ => share,
        }];

        Turn Run(Incumbent<Placement> best, long work, WorkContext context)
        {
            for ((packing._best, credit) = (best, credit + work);
                credit > 0 && !best.IsProved && !context.ShouldStop() && steps.MoveNext();)
            {
                credit -= 1000 + steps.Current;
            }

            return Turn.Paused;
        }
    }

    private IEnumerable<long> PackStretches(long[] weights)
    {
        const int FirstSweeps = 250, MaxSweeps = 4000;
        int[][] stretches = Stretches.Of(model, Indexes.Where(facts.MayPlace));
        int[] own = [.. _best.Answer.PlaceOfSeat];
        double heaviest = weights.Max();
        long LeftOut(int[] items, int[] placeOf) => items.Select((item, i) => placeOf[i] >= 0 ? 0
            : facts.MustPlace[item] ? Limits.MaxTotalWeight / items.Length : weights[item]).Sum();
        bool Adopt(int[] items, int[] placeOf)
        {
            bool isBetter = LeftOut(items, placeOf) < LeftOut(items, Indexes.Pick(own, items));
            Array.ForEach(Indexes.All(isBetter ? items.Length : 0), i => own[items[i]] = placeOf[i]);
            return isBetter;
        }

        for (int sweeps = FirstSweeps; ; sweeps = Math.Min(MaxSweeps, 2 * sweeps))
        {
            yield return 20L * own.Length;
            foreach (int[] items in stretches.Where(items => !items.All(_best.Answer.IsPlaced)))
            {
                BeliefPropagation beliefs = Begin(items, item => facts.MustPlace[item] ? 1 : weights[item] / heaviest);
                foreach (int[]? placeOf in Reinforce(beliefs, sweeps))
                {
                    bool isBetter = placeOf is not null && Adopt(items, placeOf);
                    if (isBetter)
                    {
                        Array.ForEach(stretches, some => Adopt(some, Indexes.Pick(_best.Answer.PlaceOfSeat, some)));
                        facts.Space.Offer(facts.Stage, _best, new(_problem, [.. own]));
                    }

                    yield return (BeliefPropagation.WorkPerPair * beliefs.PairCount)
                        + (isBetter ? 100L * own.Length : 0);
                }
            }
        }
    }

    private IEnumerable<long> PackTightly()
    {
        const int Sweeps = 700, SweepsPerClosing = 15, MaxClosings = 30;
        for (int run = 0; ; run++)
        {
            int[] items = [.. Indexes.All(_problem.ItemCount).Where(_best.Answer.IsPlaced)];
            int target = (int)(run % 3 == 2 ? -_best.Value - 1 : -_best.Bound);
            BeliefPropagation beliefs = Begin(items, _ => 1);
            long work = BeliefPropagation.WorkPerPair * beliefs.PairCount;
            for (int left = MaxClosings; beliefs.OpenCount > target; left--)
            {
                for (int sweep = 0; sweep < SweepsPerClosing; sweep++)
                {
                    beliefs.Sweep(0);
                    yield return work;
                }

                beliefs.Close((beliefs.OpenCount - target + left - 1) / left);
            }

            foreach (int[]? placeOf in Reinforce(beliefs, Sweeps))
            {
                if (placeOf is not null && !placeOf.Contains(-1))
                {
                    int[] places = Indexes.Filled(_problem.SeatCount, -1);
                    Array.ForEach(Indexes.All(items.Length), i => places[items[i]] = placeOf[i]);
                    facts.Space.Offer(facts.Stage, _best, new(_problem, places));
                }

                yield return work;
            }
        }
    }

    private BeliefPropagation Begin(int[] items, Converter<int, double> importance) => new(
        model.Induce(items), Indexes.Pick(facts.Space.Options, items), Array.ConvertAll(items, importance),
        _problem.PlaceCount, new(_random.Next()));

    // One step for each sweep, now and then with a plan. It ends early with a plan that holds every item.
    private static IEnumerable<int[]?> Reinforce(BeliefPropagation beliefs, int sweeps)
    {
        int[]? placeOf = null;
        for (int sweep = 1; sweep <= sweeps && placeOf?.Contains(-1) != false; sweep++)
        {
            beliefs.Sweep(2 * TotalReinforcement * sweep / sweeps / sweeps);
            yield return placeOf = sweep % SweepsPerRounding == 0 ? beliefs.Round() : null;
        }
    }
}
