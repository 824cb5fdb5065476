using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>
/// Picks the part of a plan that CP-SAT solves again: some places, and those of their items that lie nearest to one
/// that the objective would like to move. Few places give a long stretch of each, and many a short one.
/// </summary>
internal static class PlaceNeighborhood
{
    public static PlaceModel Pick(PlaceFacts facts, Placement current, int size, ref SplitMix random)
    {
        PlaceProblem problem = facts.Space.Problem;
        (int seed, int wanted) = Blame(facts, current, ref random);
        bool[] isOpen = PickPlaces(facts, current, seed, wanted, size, ref random);
        int[] open = Indexes.Where(isOpen);
        int[] OptionsOf(int item) => facts.Space.Options[item] is var all && all.Length == isOpen.Length
            ? open
            : Array.FindAll(all, place => isOpen[place]);

        // Items without a place count less, since few of them will get one.
        List<int> chosen = [];
        (int placed, int waiting) = (0, 0);
        foreach (int item in Nearest(problem.Graph.Topology, seed, random.Next(problem.ItemCount)))
        {
            if (current.IsPlaced(item)
                ? isOpen[current.PlacesOf(item)[0]] && ++placed > 0
                : facts.MayPlace[item] && OptionsOf(item).Length > 0 && waiting++ < size)
            {
                chosen.Add(item);
            }

            if (placed >= size)
            {
                break;
            }
        }

        int[] free = [.. chosen.Order()];
        Placement kept = current.Without(free);
        var clashes = new Clashes(problem.Graph.Topology);
        int[] barredFor = Indexes.Filled(problem.PlaceCount, -1);
        return new(facts, current, kept, free, Array.ConvertAll(free, item =>
        {
            NoClash.MarkBarred(problem, clashes, kept, item, open, barredFor);
            return OptionsOf(item).Where(place => barredFor[place] != item)
                .Union(current.PlacesOf(item).ToArray()).Order().ToArray();
        }));
    }

    private static (int Item, int Place) Blame(PlaceFacts facts, Placement current, ref SplitMix random)
    {
        var plan = new WorkingPlan(facts.Space, current, tracksRules: false);
        plan.Watch([facts.Space.PlaceObjectives[facts.Stage.Rank].Track(plan, facts, Target.Step, current)]);
        (int seat, int place) = plan.Objectives is [var tracker] ? tracker.Suggest(ref random) : (-1, -1);
        return (plan.Problem.ItemOfSeat[seat < 0 ? random.Next(plan.Problem.SeatCount) : seat], place);
    }

    // The seed's own places, then mostly places that it may have.
    private static bool[] PickPlaces(
        PlaceFacts facts, Placement current, int seed, int wanted, int size, ref SplitMix random)
    {
        const int Tries = 4;
        int[] options = facts.Space.Options[seed];
        int total = facts.Space.Problem.PlaceCount;
        double least = Math.Clamp((double)size * total / facts.Space.ItemCount, 2, size),
            most = Math.Max(least, size / 2.0);
        int count = (int)Math.Ceiling(least * Math.Pow(most / least, random.NextFraction()));
        bool[] isOpen = Indexes.ToMask(count >= total ? Indexes.All(total) : current.PlacesOf(seed), total);
        for (int tries = 0, open = isOpen.AsSpan().Count(true); open < Math.Min(count, total) && tries < Tries * count;
            tries++)
        {
            int place = tries == 0 && wanted >= 0 ? wanted
                : options.Length > 0 && tries % 2 == 0 ? options[random.Next(options.Length)]
                : random.Next(total);
            open += isOpen[place] ? 0 : 1;
            isOpen[place] = true;
        }

        return isOpen;
    }

    // Every item: by distance in time, or else breadth first and on from another item where the links run out.
    private static IEnumerable<int> Nearest(Topology graph, int seed, int other) => graph is IntervalModel model
        ? Indexes.All(graph.VertexCount).OrderBy(v => v == seed ? -1
            : Math.Abs(model.First[v] + model.Last[v] - model.First[seed] - model.Last[seed]))
        : BreadthFirst(graph, seed, other);

    private static IEnumerable<int> BreadthFirst(Topology graph, int seed, int other)
    {
        // Beyond this many steps, as inside one huge shared value, links say little about what is near.
        const long MaxSteps = 2_000_000;
        var clashes = new Clashes(graph);
        bool[] isSeen = Indexes.ToMask([seed], graph.VertexCount);
        Queue<int> queue = new([seed]);
        for (long steps = 0, left = isSeen.Length; left > 0; left--)
        {
            for (; queue.Count == 0; other = (other + 1) % isSeen.Length)
            {
                Visit(other);
            }

            int v = queue.Dequeue();
            yield return v;
            Array.ForEach((steps += clashes.ReachOf(v)) < MaxSteps ? clashes.Around(v).ToArray() : [], Visit);
        }

        void Visit(int v)
        {
            if (!isSeen[v])
            {
                isSeen[v] = true;
                queue.Enqueue(v);
            }
        }
    }
}
