using System.Runtime.InteropServices;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>Linked items never share a place. It is posted on cliques, not on edges.</summary>
internal sealed class NoClash(PlaceProblem problem) : PlaceRule(problem, RuleName)
{
    public const string RuleName = "the rule that linked rows share no place";

    // Testing one pair costs about as much as reading this many neighbours.
    private const int PairCost = 6;

    private Topology Graph => Problem.Graph.Topology;

    /// <summary>Sets barredFor[place] to the item for each of these places, at least, that holds a neighbour.</summary>
    public static void MarkBarred(
        PlaceProblem problem, Clashes clashes, Placement plan, int item, int[] places, int[] barredFor)
    {
        Topology graph = problem.Graph.Topology;
        if (clashes.ReachOf(item) > (long)PairCost * problem.SeatCount * places.Length / problem.PlaceCount)
        {
            Array.ForEach(
                Array.FindAll(places, place => plan.Members[place].ToArray().Any(other => graph.HasEdge(other, item))),
                place => barredFor[place] = item);
            return;
        }

        foreach (int other in clashes.Around(item))
        {
            foreach (int place in plan.PlacesOf(other))
            {
                barredFor[place] = item;
            }
        }
    }

    public override string Caption => "Rows that clash never share a place";

    public override Objection Objections(Placement plan) => (item, place) =>
        plan.Members[place].ToArray().Where(other => Graph.HasEdge(other, item)).Select(Problem.NameOf).ToArray()
            is { Length: > 0 } names
            ? $"has {Wording.List(names, 2)}"
            : null;

    // One pair is enough, and is found in linear time on a model of any density.
    public override IEnumerable<Violation> Violations(Placement plan)
    {
        // The check wants groups that share no vertex, so with several seats it takes a place at a time.
        IEnumerable<IntLists> passes = Problem.SeatCount == Problem.ItemCount
            ? [plan.Members]
            : Indexes.All(Problem.PlaceCount).Select(place => plan.Members.Pick([place]));
        foreach (IntLists groups in passes)
        {
            if (CliqueCheck.FindLinkedPair(Graph, groups, default) is var (u, v))
            {
                int place = plan.PlacesOf(u).ToArray().First(place => plan.PlacesOf(v).Contains(place));
                yield return new(u, $"'{Problem.NameOf(u)}' and '{Problem.NameOf(v)}' are linked, but both are in "
                    + Problem.PlaceNames[place]);
            }
        }
    }

    public override void Encode(PlaceModel model)
    {
        IntLists? shared = Graph is IntervalModel
            ? null
            : ItemCliques.Cover(Graph.Induce(model.Free), model.Facts.Context);
        for (int place = 0; place < Problem.PlaceCount; place++)
        {
            // Among the intervals that one place may have, far fewer cliques are maximal.
            int[] choices = shared is null
                ? model.ChoicesAt[place].ToArray()
                : Array.ConvertAll(model.Free, item => model.Choice(item, place));
            IntLists cliques = model.ChoicesAt[place].Length < 2 ? new([0], [])
                : shared ?? ItemCliques.Cover(Graph.Induce(Indexes.Pick(model.ItemOf, choices)), model.Facts.Context);
            for (int clique = 0; clique < cliques.Count; clique++)
            {
                int[] literals = Array.FindAll(Indexes.Pick(choices, cliques[clique]), choice => choice >= 0);
                if (literals.Length > 1)
                {
                    model.Integers.AtMostOnes.Add(model.CountsPlaces ? [.. literals, ~model.IsUsed(place)] : literals);
                    FillEveryPlace(model, literals, cliques[clique].Length);
                }
            }
        }
    }

    public override RuleTracker Track(WorkingPlan plan) => new ClashTracker(plan, Graph);

    public override long MinLeftOut(PlaceFacts facts, long[] weights) =>
        weights == Problem.Graph.Weights.Units ? Problem.Graph.Weights.Sum(facts.Space.Surplus) : 0;

    public override int MinPlaces(PlaceFacts facts)
    {
        // The lightest of a clique may be the ones that are left out.
        long[] weights = Problem.Graph.Weights.Units;
        int[] clique = facts.Space.Cliques.Largest(facts);
        long spare = facts.LeftOut;
        int missing = clique.Where(item => !facts.MustPlace[item]).Select(item => weights[item]).Order()
            .TakeWhile(weight => (spare -= weight) >= 0).Count();
        return clique.Where(item => facts.MustPlace[item]).Sum(Problem.CountOf) + clique
            .Where(item => !facts.MustPlace[item]).Select(Problem.CountOf).OrderDescending().Skip(missing).Sum();
    }

    // That a clique as large as the places fills each follows, but only by counting, at which clause learning is poor.
    private static void FillEveryPlace(PlaceModel model, int[] literals, int size)
    {
        if (size == model.OpenPlaceCount && literals.Length == size
            && Array.TrueForAll(literals, choice => model.Facts.MustPlace[model.ItemOf[choice]]))
        {
            model.Integers.Clauses.Add(literals);
        }
    }

    private sealed class ClashTracker(WorkingPlan plan, Topology graph) : RuleTracker
    {
        private readonly Clashes _clashes = new(graph);
        private readonly int[] _itemOf = plan.Problem.ItemOfSeat;
        private readonly List<int> _found = [], _seats = [];

        public override void Price(int item, ReadOnlySpan<int> places, long[] prices)
        {
            long reach = _clashes.ReachOf(item);
            if (reach > (long)PairCost * places.Length * _itemOf.Length / prices.Length)
            {
                PriceByMembers(item, places, prices);
                return;
            }

            (int[] placeOf, long[] priceOf) = (plan.PlaceOf, plan.PriceOf);
            foreach (int seat in SeatsOf(_clashes.Around(item)))
            {
                if (placeOf[seat] is >= 0 and var place)
                {
                    prices[place] += priceOf[seat];
                }
            }

            plan.Work += 2 * reach;
        }

        public override void MakeRoom(int item, int place)
        {
            _found.Clear();
            Find(item, place, _found);
            _found.ForEach(plan.Eject);
        }

        public override void Link(int seat, int other, List<int> seats) => Find(_itemOf[seat], other, seats);

        private ReadOnlySpan<int> SeatsOf(ReadOnlySpan<int> items)
        {
            if (_itemOf.Length == plan.Problem.ItemCount)
            {
                return items;
            }

            _seats.Clear();
            foreach (int item in items)
            {
                for (int seat = plan.Problem.FirstSeat(item); seat < plan.Problem.FirstSeat(item + 1); seat++)
                {
                    _seats.Add(seat);
                }
            }

            return CollectionsMarshal.AsSpan(_seats);
        }

        private void PriceByMembers(int item, ReadOnlySpan<int> places, long[] prices)
        {
            foreach (int place in places)
            {
                _found.Clear();
                Find(item, place, _found);
                foreach (int seat in _found)
                {
                    prices[place] += plan.PriceOf[seat];
                }
            }
        }

        // Adds the seats in the place that clash with the item, going through its members or the item's neighbours.
        private void Find(int item, int place, List<int> seats)
        {
            long reach = _clashes.ReachOf(item), pairs = (long)PairCost * plan[place].Length;
            plan.Work += 10 + (2 * Math.Min(reach, pairs));
            if (pairs < reach)
            {
                foreach (int seat in plan[place])
                {
                    if (graph.HasEdge(_itemOf[seat], item))
                    {
                        seats.Add(seat);
                    }
                }

                return;
            }

            int[] placeOf = plan.PlaceOf;
            foreach (int seat in SeatsOf(_clashes.Around(item)))
            {
                if (placeOf[seat] == place)
                {
                    seats.Add(seat);
                }
            }
        }
    }
}
