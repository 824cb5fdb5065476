using ChordalTools.Graphs;

namespace ChordalTools.Planning;

/// <summary>Cuts intervals into the stretches between the moments at which none runs, such as days.</summary>
internal static class Stretches
{
    /// <summary>The items of each stretch, by their starts.</summary>
    public static int[][] Of(IntervalModel model, IEnumerable<int> items)
    {
        List<List<int>> stretches = [];
        int reach = -1;
        foreach (int item in items.OrderBy(item => model.First[item]))
        {
            if (model.First[item] > reach)
            {
                stretches.Add([]);
            }

            stretches[^1].Add(item);
            reach = Math.Max(reach, model.Last[item]);
        }

        return [.. stretches.Select(stretch => stretch.ToArray())];
    }
}
