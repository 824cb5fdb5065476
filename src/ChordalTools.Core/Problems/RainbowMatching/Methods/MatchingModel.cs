using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// A matching or rota as an integer programme: a 0/1 variable for each edge, at most one of each colour, a row for the
/// uses of each vertex, and at most one use in each stretch of colours that lie within the gap.
/// </summary>
internal static class MatchingModel
{
    // CP-SAT would spend the usual time limit on loading a larger model.
    private const long MaxLiterals = 6_000_000;

    /// <summary>Variable i is candidate i. Null where the model would be too large.</summary>
    public static IntegerModel? TryBuild(RotaRules rules, int[] candidates, long[] gains, UseRange range)
    {
        long widest = rules.LastClose.Select((last, rank) => last - rank + 1L).DefaultIfEmpty().Max();
        if (3L * candidates.Length > MaxLiterals)
        {
            return null;
        }

        ColoredEdges edges = rules.Edges.Restrict(candidates);
        var model = new IntegerModel();
        Array.ForEach(candidates, edge => model.AddBoolean(gains[edge]));
        if (rules.IsMatching && range == new UseRange(0, 1))
        {
            model.AtMostOnes.AddRange(Enumerable.Range(0, edges.ResourceCount)
                .Select(resource => edges.EdgesAt[resource].ToArray()).Where(claimants => claimants.Length > 1));
            return model;
        }

        int[] isUsed = [.. rules.ByRank.Select(color => AnyOf(edges.EdgesAt[color].ToArray(), model))];
        List<int>[] peopleAt = [.. rules.ByRank.Select(_ => new List<int>())];
        long literals = 0;
        foreach (int vertex in rules.Vertices)
        {
            IGrouping<int, int>[] days =
                [.. edges.EdgesAt[vertex].ToArray().GroupBy(i => rules.RankOf(candidates[i])).OrderBy(day => day.Key)];
            if ((literals += 2 * days.Length * Math.Min(widest, days.Length)) > MaxLiterals)
            {
                return null;
            }

            int[] works = rules.HasGap
                ? [.. days.Select(day => AnyOf([.. day], model))]
                : [.. days.SelectMany(day => day)];
            int kept = rules.KeptUses[vertex];
            model.Rows.Add(new(works, Weights.Ones(works.Length).Units, range.Idlest - kept, range.Busiest - kept));
            Array.ForEach(days, day => peopleAt[day.Key].Add(vertex));
            model.AtMostOnes.AddRange(Stretches(rules, [.. days.Select(day => day.Key)]).Select(some => works[some]));
        }

        // An odd number of vertices cannot all be paired within one stretch, which the rows above do not imply.
        bool isAffordable = widest * (1 + peopleAt.Sum(people => (long)people.Count)) <= MaxLiterals;
        foreach (Range stretch in isAffordable ? Stretches(rules, Indexes.All(isUsed.Length)) : [])
        {
            int pairs = peopleAt[stretch].SelectMany(people => people).Distinct().Count() / 2;
            if (isUsed[stretch] is var colors && pairs < colors.Length)
            {
                model.Rows.Add(new(colors, Weights.Ones(colors.Length).Units, Max: pairs));
            }
        }

        return model;
    }

    // The maximal runs of two or more ascending ranks that are all within the gap of each other.
    private static IEnumerable<Range> Stretches(RotaRules rules, int[] ranks)
    {
        for (int first = 0, end = 0; end < ranks.Length; first++)
        {
            int before = end;
            while (end < ranks.Length && ranks[end] <= rules.LastClose[ranks[first]])
            {
                end++;
            }

            if (end > before && end - first > 1)
            {
                yield return first..end;
            }
        }
    }

    // A 0/1 variable that is the sum of these, so that at most one of them is 1.
    private static int AnyOf(int[] variables, IntegerModel model)
    {
        if (variables is [int only])
        {
            return only;
        }

        int sum = model.AddBoolean();
        model.Rows.Add(new([.. variables, sum], [.. Weights.Ones(variables.Length).Units, -1], 0, 0));
        return sum;
    }
}
