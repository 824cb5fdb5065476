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
        TestGraphs.ForSeeds(1200, random =>
        {
            Graph graph = Schedules.Random(random);
            GraphResult result = Schedules.Solve(random, graph);
            var finder = new FreeSlotFinder(result, default);
            ClashRules rules = finder.Timeline.Rules;
            int?[] Bounds(int least) => Array.ConvertAll(
                finder.Rows, _ =>
                    rules.Period == 0 && random.Next(2) == 0 ? random.Next(least, least + 15) : (int?)null);
            (int step, int?[] earliest, int?[] latest) = (random.Next(1, 4), Bounds(-6), Bounds(12));
            FreeSlotOptions options = new(step, [.. earliest.Cast<object?>()], [.. latest.Cast<object?>()]);
            BigInteger?[] shifts = finder.FindShifts(new(finder.Timeline, options), new());

            Interval[] places = Array.ConvertAll(Indexes.All(graph.VertexCount), finder.Timeline.IntervalOf);
            List<int> placed = [.. Indexes.All(places.Length).Except(finder.Rows)];
            foreach (int i in Indexes.All(shifts.Length).OrderByDescending(i => graph.Weights[finder.Rows[i]]))
            {
                int v = finder.Rows[i];
                bool IsAllowed(int shift)
                {
                    Interval place = places[v] = finder.Timeline.IntervalOf(v).Shift(shift);
                    int? floor = earliest[i] ?? (rules is { Closed: true, Period: 0 } ? 0 : null);
                    return shift % step == 0 && !(place.Start < floor) && (latest[i] is null || place.End <= latest[i])
                        && Schedules.RuleHolds(
                            result, [v, .. placed], (a, b) => rules.Compete(a, b) && rules.Meet(places[a], places[b]));
                }

                if (IsNearestPromised(result, rules))
                {
                    int reach = rules.Period > 0 ? (int)rules.Period / 2 : Horizon;
                    int? nearest = Indexes.All(reach + 1).SelectMany(distance => new int?[] { distance, -distance })
                        .FirstOrDefault(shift => IsAllowed(shift!.Value));
                    Assert.Equal(nearest, (int?)shifts[i]);
                }

                if (shifts[i] is { } found)
                {
                    Assert.True(IsAllowed((int)found));
                    placed.Add(v);
                }

                (moved, stranded) = shifts[i] is null ? (moved, stranded + 1) : (moved + 1, stranded);
            }
        });
        Assert.True(moved > 300 && stranded > 100, $"{moved} moved and {stranded} did not");
    }

    // Elsewhere, -Capacity leaves the rows that stay in their groups, so a nearer place that regroups them is not
    // found.
    private static bool IsNearestPromised(GraphResult result, ClashRules rules) =>
        !(result.Outcome.Limits.Capacity > 1) || rules is { Period: 0, Across: null, Resources: null };
}
