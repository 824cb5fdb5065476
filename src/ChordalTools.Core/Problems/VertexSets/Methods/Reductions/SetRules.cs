using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// Reduces a family of cliques without listing its edges. A set inside another says nothing. A vertex in only one set
/// is simplicial: it is taken unless another member is, so its weight comes off all of them (weight transfer: Lamm and
/// others 2019). A round is linear in the family's size, times the sets of one vertex.
/// </summary>
internal static class SetRules
{
    public static Reduction Apply(CliqueFamily given, long[] weights, WorkContext context)
    {
        CliqueFamily family = WithoutInnerSets(given, context.Token);
        int[] heaviest = Indexes.Filled(family.Sets.Count, -1);
        long[] left = [.. weights];
        List<int> spare = [];
        for (int v = 0; v < weights.Length; v++)
        {
            if (weights[v] > 0 && family.SetsOf[v].IsEmpty)
            {
                spare.Add(v);
                left[v] = 0;
            }
            else if (weights[v] > 0 && family.SetsOf[v] is [int set]
                && (heaviest[set] < 0 || weights[v] > weights[heaviest[set]]))
            {
                heaviest[set] = v;
            }
        }

        foreach (int v in heaviest.Where(v => v >= 0))
        {
            spare.Add(v);
            foreach (int member in family.Sets[family.SetsOf[v][0]])
            {
                left[member] -= weights[v];
            }
        }

        int[] rest = Array.FindAll(Indexes.All(left.Length), v => left[v] > 0);
        var smaller = Conflicts.Of(family.Induce(rest), null, context);
        return new(smaller, Indexes.Pick(left, rest), spare.Sum(v => weights[v]), chosen =>
        {
            int[] taken = Indexes.Pick(rest, chosen);
            bool[] isHeld = Indexes.ToMask(family.SetsOf.Pick(taken).Items, family.Sets.Count);
            return [.. taken, .. spare.Where(v => family.SetsOf[v] is not [int set] || !isHeld[set])];
        });
    }

    /// <summary>The same graph, without the sets of one vertex and those that lie inside another.</summary>
    public static CliqueFamily WithoutInnerSets(CliqueFamily family, CancellationToken token)
    {
        int[] outer =
            Array.FindAll(Indexes.All(family.Sets.Count), set => family.Sets[set].Length > 1 && !IsInner(set));
        return new(family.Sets.Pick(outer).Transpose(family.VertexCount), outer.Length);

        bool IsInner(int set)
        {
            token.ThrowIfCancellationRequested();
            foreach (int other in family.SetsOf[family.Sets[set][0]])
            {
                if ((family.Sets[other].Length, other).CompareTo((family.Sets[set].Length, set)) > 0
                    && Holds(other, set))
                {
                    return true;
                }
            }

            return false;
        }

        bool Holds(int other, int set)
        {
            foreach (int v in family.Sets[set])
            {
                if (family.SetsOf[v].BinarySearch(other) < 0)
                {
                    return false;
                }
            }

            return true;
        }
    }
}
