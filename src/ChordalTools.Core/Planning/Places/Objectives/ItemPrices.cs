using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning;

/// <summary>
/// A Lagrangian bound on the weight that can be placed. Each seat has a price. An item earns its weight less the price
/// of its seats, and each place by itself earns the dearest intervals that it can hold. Subgradient steps lower the
/// total (Held, Wolfe and Crowder 1974), separately in each stretch of time. A step costs one look at each allowed
/// pair.
/// </summary>
internal sealed class ItemPrices
{
    private const long MaxPairs = 20_000_000, WorkPerPair = 4;

    private readonly PlaceProblem _problem;
    private readonly long[] _weights, _rounded, _scratch;
    private readonly double[] _prices, _direction;

    // How many more places took each item than it bought seats: the subgradient.
    private readonly int[] _surplus;
    private readonly long _scale;
    private readonly Part[] _parts;
    private readonly List<int> _chosen = [];

    private ItemPrices(PlaceFacts facts, long[] weights, long scale)
    {
        (_problem, _weights, _scale) = (facts.Space.Problem, weights, scale);
        int n = weights.Length;
        (_rounded, _scratch, _direction, _surplus) = (new long[n], new long[n + 1], new double[n], new int[n]);
        _prices = [.. weights.Select((weight, item) => 0.5 * weight / _problem.CountOf(item))];
        IntervalModel model = facts.Space.Cliques.Relaxation;
        List<List<int>> stretches = [];
        int reach = -1;
        foreach (int item in Indexes.Where(facts.MayPlace).OrderBy(item => model.First[item]))
        {
            stretches.AddRange(model.First[item] > reach ? [[]] : []);
            stretches[^1].Add(item);
            reach = Math.Max(reach, model.Last[item]);
        }

        _parts = [.. stretches.Select(items => new Part([.. items], ChainsOf(items, facts.Space, model))
        {
            Bound = items.Sum(item => weights[item]),
        })];
    }

    /// <summary>None where the pairs are too many, or the weights too long.</summary>
    public static IEnumerable<Subsolver<Incumbent<Placement>>> Subsolvers(
        PlaceFacts facts, long[] weights, long unplaceable)
    {
        const long FinestScale = 1 << 20;
        long pairs = facts.Space.Options.Sum(places => (long)places.Length), total = weights.Sum();
        long scale = Math.Min(FinestScale, Limits.MaxTotalWeight / (1 + facts.Space.Problem.PlaceCount) / (1 + total));
        ItemPrices? prices = null;
        return pairs > MaxPairs || scale == 0 ? [] : [new("item prices", (best, work, context) =>
        {
            prices ??= new(facts, weights, scale);
            bool isOpen = prices.Improve(best.Answer, work, context);
            best.Tighten(prices._parts.Sum(part => part.Bound) - total);
            return isOpen ? Turn.Paused : Turn.Exhausted;
        })
        { MinWork = 10 * WorkPerPair * pairs }];
    }

    // Places that may have the same items are one chain, with their number.
    private static (IntervalChain, int)[] ChainsOf(List<int> items, PlaceSpace space, IntervalModel model) =>
    [
        .. items.SelectMany(item => space.Options[item], (item, place) => (item, place))
            .GroupBy(pair => pair.place, pair => pair.item, (_, allowed) => allowed.ToArray())
            .GroupBy(allowed => allowed, EqualityComparer<int[]>.Create(
                (a, b) => a.AsSpan().SequenceEqual(b), allowed => (int)SplitMix.Hash(allowed)))
            .Select(alike => (new IntervalChain(model, alike.Key), alike.Count())),
    ];

    private bool Improve(Placement plan, long work, WorkContext context)
    {
        const double MinStep = 1e-4;
        (Part Part, long Placed)[] open =
            [.. _parts.Select(part => (part, part.Items.Where(plan.IsPlaced).Sum(item => _weights[item])))];
        while (work > 0 && !context.ShouldStop()
            && (open = Array.FindAll(open, one => one.Part.Bound > one.Placed && one.Part.Step > MinStep)).Length > 0)
        {
            foreach ((Part part, long placed) in open)
            {
                Step(part, placed);
                work -= 100 + (20 * part.Items.Length) + (WorkPerPair * part.Chains.Sum(chain => chain.Chain.Count));
            }
        }

        return open.Length > 0;
    }

    private void Step(Part part, long placed)
    {
        const int StepsBeforeShrinking = 20;
        const double Momentum = 0.8, Shrink = 0.7;
        long total = Evaluate(part);
        part.Bound = Math.Min(part.Bound, total / _scale);
        (part.Least, part.IdleSteps) = total < part.Least ? (total, 0) : (part.Least, part.IdleSteps + 1);
        if (part.IdleSteps == StepsBeforeShrinking)
        {
            (part.Step, part.IdleSteps) = (part.Step * Shrink, 0);
        }

        double norm = 0;
        foreach (int item in part.Items)
        {
            double slope = _direction[item] = (Momentum * _direction[item]) + ((1 - Momentum) * _surplus[item]);
            norm += slope < 0 && _prices[item] <= 0 ? 0 : slope * slope;
        }

        double length = part.Step * (((double)total / _scale) - placed) / Math.Max(norm, 0.1);
        foreach (int item in part.Items)
        {
            _prices[item] = Math.Max(0, _prices[item] + (length * _direction[item]));
        }
    }

    // The total of all earnings, exactly, at the prices rounded to whole multiples of 1 / scale.
    private long Evaluate(Part part)
    {
        long total = 0;
        foreach (int item in part.Items)
        {
            _prices[item] = Math.Min(_prices[item], 2.0 * _weights[item]);
            _rounded[item] = (long)(_prices[item] * _scale);
            long earned = (_weights[item] * _scale) - (_rounded[item] * _problem.CountOf(item));
            (total, _surplus[item]) = earned > 0 ? (total + earned, -_problem.CountOf(item)) : (total, 0);
        }

        foreach ((IntervalChain chain, int places) in part.Chains)
        {
            total += places * chain.Heaviest(_rounded, _scratch);
            _chosen.Clear();
            chain.ListChosen(_scratch, _chosen);
            foreach (int item in _chosen)
            {
                _surplus[item] += places;
            }
        }

        return total;
    }

    /// <summary>Items that overlap no others, with a bound on the weight of them that can be placed.</summary>
    private sealed record Part(int[] Items, (IntervalChain Chain, int Places)[] Chains)
    {
        public long Bound { get; set; }

        public long Least { get; set; } = long.MaxValue;

        public double Step { get; set; } = 0.3;

        public int IdleSteps { get; set; }
    }
}
