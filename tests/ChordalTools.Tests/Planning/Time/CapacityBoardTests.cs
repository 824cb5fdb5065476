using ChordalTools.Graphs;
using ChordalTools.Planning.Time;
using ChordalTools.Primitives;

namespace ChordalTools.Tests.Planning.Time;

public class CapacityBoardTests
{
    [Fact]
    public void Nested_rows_make_one_clash_and_staggered_ones_several()
    {
        Assert.Equal(["0 1 2 3"], ClashesOf(0, 9, 1, 8, 2, 7, 3, 6));
        Assert.Equal(["0 1", "1 2", "2 3"], ClashesOf(0, 2, 1, 3, 2, 4, 3, 5));

        static IEnumerable<string> ClashesOf(params long[] points)
        {
            CapacityBoard board = BoardOf(points, capacity: 1);
            Array.ForEach(Indexes.All(points.Length / 2), item => board.Add(item, 0));
            return board.Clashes().Select(clash => string.Join(' ', clash.Items.Order()));
        }
    }

    [Fact]
    public void A_board_that_remembers_long_searches_finds_what_a_scan_does() => TestGraphs.ForSeeds(6, random =>
    {
        const int Count = 900, Capacity = 2, Width = 4 * Count;
        int[] lengths = [.. Indexes.All(Count).Select(_ => random.Next(1, 4))];
        CapacityBoard board = BoardOf([.. lengths.SelectMany(length => new long[] { 0, length })], Capacity);
        int[] loads = new int[2 * Width];
        List<(int Item, int Start)> held = [];
        for (int item = 0; item < Count; item++)
        {
            (int from, int direction, int reach) = (random.Next(-9, 10), (2 * random.Next(2)) - 1, random.Next(900));
            int start = from;
            while (loads.Skip(Width + start).Take(lengths[item]).Contains(Capacity))
            {
                start += direction;
            }

            bool isInReach = Math.Abs(start - from) <= reach;
            Assert.Equal(
                isInReach ? start : null, (int?)board.Advance(item, from, direction, from + (direction * reach)));
            board.Add(item, start);
            held.Add((item, start));
            Load(item, start, 1);
            if (random.Next(40) == 0 && held[random.Next(held.Count)] is var (old, at))
            {
                held.Remove((old, at));
                board.Remove(old, at);
                Load(old, at, -1);
            }
        }

        void Load(int item, int start, int change) =>
            Array.ForEach([.. Enumerable.Range(Width + start, lengths[item])], point => loads[point] += change);
    });

    private static CapacityBoard BoardOf(long[] points, int capacity)
    {
        int count = points.Length / 2;
        var timeline = new Timeline(TimelineAxis.Number, new double[count], new double[count], null)
        {
            Points = new(points),
        };
        var items = new TimeItems(timeline, Indexes.All(count), ExactValues.Of(count, _ => 1), item => $"{item}");
        return new(new(items, isByGroup: true), capacity);
    }
}
