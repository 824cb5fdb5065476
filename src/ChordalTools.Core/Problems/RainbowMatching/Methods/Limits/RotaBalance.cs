using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;
using ChordalTools.Search;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// The later aims of a rota, in order: the busiest vertex, the idlest, and the earlier plan. The first two move
/// from what the rota has towards what counting allows, and each step asks <see cref="RotaSearch"/> whether a rota of
/// the same weight fits the range.
/// </summary>
internal sealed class RotaBalance(
    RotaRules rules, RotaSearch search, long[] allWeights, MatchingOutcome start, PlanLimits limits)
{
    private readonly long[] _weights = Indexes.Pick(allWeights, rules.Origins);
    private readonly long _bound = start.Edges.Sum(edge => allWeights[edge]) + start.Gap;
    private int[] _rota = Array.ConvertAll(start.Edges, edge => Array.BinarySearch(rules.Origins, edge));

    public MatchingOutcome Outcome =>
        new(Indexes.Pick(rules.Origins, _rota), _bound - Weight, start.Methods.Concat(search.Methods), start.Proof);

    private long Weight => _rota.Sum(edge => _weights[edge]);

    private UseRange Range => rules.RangeOf(_rota);

    /// <summary>True where it is proved that no rota of this weight serves the aims better.</summary>
    public bool Solve(WorkContext context)
    {
        bool isEven = false;
        if (!context.Polynomial.ShouldStop())
        {
            int busiest = Lower(LeastBusiest(), () => Range.Busiest, level => new(0, level), context);
            int idlest = -Lower(-MostIdlest(), () => -Range.Idlest, level => new(-level, Range.Busiest), context);
            isEven = Range.Busiest <= busiest && Range.Idlest >= idlest;
        }

        return (limits.Earlier is null || StayClose(context)) && isEven;
    }

    // Lowers a level, and returns its proved bound. Most rotas can reach the bound, so that is tried first. Otherwise
    // the steps go down from the rota at hand, doubling while they succeed, since a refusal costs far more than a find.
    private int Lower(int bound, Func<int> current, Func<int, UseRange> rangeAt, WorkContext context)
    {
        for (int low = bound, step = 0; low < current() && !context.Polynomial.ShouldStop();)
        {
            (long weight, int level) = (Weight, step == 0 ? low : Math.Max(low, current() - step));
            var best = new Incumbent<int[]>(_rota, weight - 1, weight);
            search.Improve(best, _weights, rangeAt(level), TimeShare.For(context, 1, level < current() - 1 ? 16 : 3));
            if (best.Value >= weight)
            {
                (_rota, step) = (best.Answer, 2 * step);
            }
            else
            {
                (low, bound, step) = (level + 1, best.IsProved ? level + 1 : bound, 1);
            }
        }

        return bound;
    }

    private bool StayClose(WorkContext context)
    {
        long[] gains = Indexes.Pick(new PreferredGains(allWeights, limits).Gains, rules.Origins);
        UseRange range = Range;

        // No rota as heavy has fewer changes than one with every earlier edge, and nothing else that the plan knew.
        int[] earlier = rules.Edges.EdgesWhere(edge => limits.Earlier![rules.Origins[edge]] == 1);
        long gain = _rota.Sum(edge => gains[edge]);
        long ceiling = gain + earlier.Except(_rota).Count()
            + _rota.Count(edge => limits.Earlier![rules.Origins[edge]] == 0);
        var best = new Incumbent<int[]>(_rota, gain, ceiling);
        var repair = new RotaAnnealer(rules, gains, range, earlier.Concat(_rota), 1);
        best.Offer(repair.Best ?? _rota, repair.BestGain);
        search.Improve(best, gains, range, context);
        _rota = best.Answer;
        return best.IsProved;
    }

    // The weight takes so many edges, whose ends must find room.
    private int LeastBusiest()
    {
        long left = Weight;
        long ends =
            2L * search.BestOfColors(_weights).OrderDescending().TakeWhile(best => (left -= best) + best > 0).Count();
        (int low, int high) = (rules.RangeOf([]).Busiest, Range.Busiest);
        while (low < high)
        {
            int middle = (low + high) / 2;
            bool fits = rules.RoomUpTo(middle).Skip(rules.Edges.ColorCount).Sum(room => (long)room) >= ends;
            (low, high) = fits ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    // The weight allows only so many edges, whose ends must lift every vertex to the level.
    private int MostIdlest()
    {
        ColoredEdges edges = rules.Edges;
        long left = _bound;
        long ends = 2L * Enumerable.Range(0, edges.ColorCount).Where(color => !edges.EdgesAt[color].IsEmpty)
            .Select(color => Indexes.Pick(_weights, edges.EdgesAt[color]).Min())
            .Order().TakeWhile(least => (left -= least) >= 0).Count();
        int low = Range.Idlest;
        int high = rules.Vertices.Select(vertex => rules.KeptUses[vertex] + rules.Reach[vertex]).Append(Range.Busiest)
            .Min();
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            bool fits = rules.Vertices.Sum(vertex => (long)Math.Max(0, middle - rules.KeptUses[vertex])) <= ends;
            (low, high) = fits ? (middle, high) : (low, middle - 1);
        }

        return low;
    }
}
