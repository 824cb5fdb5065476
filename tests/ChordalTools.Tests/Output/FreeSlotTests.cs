using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Output;
using ChordalTools.Primitives;

namespace ChordalTools.Tests.Output;

public class FreeSlotTests
{
    // Further than all rows of a schedule laid end to end.
    private const int Horizon = 200;

    [Fact]
    public void Each_row_takes_the_nearest_place_at_which_the_rule_holds()
    {
        int moved = 0, stranded = 0;
        TestGraphs.ForSeeds(1000, random =>
        {
            var moves = new Moves(random, isTight: false);
            int?[] shifts = moves.Find(), nearest = moves.NearestInTurn();
            Assert.True(moves.AreAllowed(shifts));
            if (moves.IsNearestPromised && moves.WeightOf(shifts) <= moves.WeightOf(nearest))
            {
                Assert.Equal(nearest, shifts);
            }

            (moved, stranded) =
                (moved + shifts.Count(shift => shift is not null), stranded + shifts.Count(shift => shift is null));
        });
        Assert.True(moved > 300 && stranded > 100, $"{moved} moved and {stranded} did not");
    }

    [Fact]
    public void No_order_places_more_weight()
    {
        int searched = 0;
        TestGraphs.ForSeeds(1500, random =>
        {
            if (new Moves(random, isTight: true) is { IsNearestPromised: true, Count: > 1 and < 5 } moves)
            {
                int?[] shifts = moves.Find();
                Assert.True(moves.AreAllowed(shifts));
                Assert.Equal(moves.MostWeight([]), moves.WeightOf(shifts));
                searched += moves.WeightOf(shifts) > moves.WeightOf(moves.NearestInTurn()) ? 1 : 0;
            }
        });
        Assert.True(searched > 5, $"Only {searched} needed another order");
    }

    /// <summary>The removed rows of a random result, with random bounds.</summary>
    private sealed class Moves
    {
        private readonly GraphResult _result;
        private readonly FreeSlotFinder _finder;
        private readonly Timeline _timeline;
        private readonly int _step;
        private readonly int?[] _earliest, _latest;

        public Moves(Random random, bool isTight)
        {
            Graph graph = Schedules.Random(random);
            (_result, _timeline, _step) =
                (Schedules.Solve(random, graph), graph.Timeline!, random.Next(1, isTight ? 2 : 4));
            _finder = new(_result, default);
            int?[] Bounds(int least, int choices) => Array.ConvertAll(graph.Timeline!.Starts, _ =>
                Rules.Period == 0 && (isTight || random.Next(2) == 0) ? least + random.Next(choices) : (int?)null);
            (_earliest, _latest) = (Bounds(-6, 15), Bounds(12, 15));
        }

        public int Count => _finder.Rows.Length;

        // Elsewhere, -Capacity leaves the rows that stay in their groups, so a place that regroups them is not found.
        public bool IsNearestPromised =>
            !(_result.Outcome.Limits.Capacity > 1) || Rules is { Period: 0, Across: null, Resources: null };

        private ClashRules Rules => _timeline.Rules;

        public int?[] Find() =>
        [
            .. _finder.Find(
                new() { Step = _step, Earliest = [.. _earliest.Cast<object?>()],
                    Latest = [.. _latest.Cast<object?>()] },
                TestGraphs.WithEngine()).Slots.Select(slot => (int?)(long?)slot.Shift),
        ];

        public long WeightOf(int?[] shifts) =>
            shifts.Zip(_finder.Rows)
                .Sum(each => each.First is null ? 0 : _result.SourceGraph.Weights.Units[each.Second]);

        public int?[] NearestInTurn()
        {
            int?[] shifts = new int?[Count];
            foreach (int i in Indexes.All(Count).OrderByDescending(i => _result.SourceGraph.Weights[_finder.Rows[i]]))
            {
                shifts[i] = Candidates(i)
                    .FirstOrDefault(shift => AreAllowed([.. shifts[..i], shift, .. shifts[(i + 1)..]]));
            }

            return shifts;
        }

        public long MostWeight(int?[] first)
        {
            long most = first.Length == Count ? WeightOf(first)
                : 0, all = WeightOf([.. first, .. new int?[Count - first.Length].Select(_ => 0)]);
            foreach (int? shift in first.Length == Count ? [] : Candidates(first.Length)
                .Append(null).TakeWhile(_ => most < all))
            {
                most = AreAllowed([.. first, shift]) ? Math.Max(most, MostWeight([.. first, shift])) : most;
            }

            return most;
        }

        public bool AreAllowed(int?[] shifts)
        {
            Interval[] places = [.. _timeline.Starts.Select((_, v) => _timeline.IntervalOf(v))];
            int[] placed = [.. Indexes.All(shifts.Length).Where(i => shifts[i] is not null)];
            Array.ForEach(placed, i => places[_finder.Rows[i]] = places[_finder.Rows[i]].Shift(shifts[i]!.Value));
            return placed.All(i => IsInBounds(i, shifts[i]!.Value)) && Schedules.RuleHolds(
                _result,
                [.. Indexes.Pick(_finder.Rows, placed), .. Indexes.All(places.Length).Except(_finder.Rows)],
                (a, b) => Rules.Compete(a, b) && Rules.Meet(places[a], places[b]));
        }

        private IEnumerable<int?> Candidates(int i) =>
            Indexes.All(1 + (Rules.Period > 0 ? (int)Rules.Period / 2 : Horizon))
            .SelectMany(distance => new int?[] { distance, -distance }).Distinct()
            .Where(shift => IsInBounds(i, shift!.Value));

        private bool IsInBounds(int i, int shift)
        {
            int v = _finder.Rows[i];
            (BigInteger start, BigInteger? end) = _timeline.IntervalOf(v).Shift(shift);
            return shift % _step == 0 && !(start < (_earliest[v] ?? (Rules is { Closed: true, Period: 0 } ? 0 : null)))
                && (_latest[v] is null || end <= _latest[v]);
        }
    }
}
