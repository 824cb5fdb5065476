using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// Looks for a colouring with k colours by the hybrid evolutionary algorithm in duet, HEAD (Moalic and Gondran 2018).
/// Two colourings with clashes are crossed both ways by greedy partition crossover (Galinier and Hao 1999), tabu search
/// improves both children, and an earlier best returns now and then to keep the pair apart. O(n k) space.
/// </summary>
internal static class Recombination
{
    // Tabu search keeps two numbers for each vertex and colour: 160 MB.
    private const long MaxCells = 20_000_000;

    // The cycle of the paper, after which the best of the cycle before comes back.
    private const int GenerationsPerCycle = 10;

    // Short searches suit graphs with a hidden colouring and long ones random graphs, so restarts take each in turn.
    private static readonly int[] s_stepsPerVertex = [16, 2, 64];

    /// <summary>Starts from a colouring with more colours. Null where the work or the time runs out first.</summary>
    public static int[]? Find(
        AdjacencyGraph graph, int colorCount, int[] start, long work, ulong seed, WorkContext context)
    {
        int n = graph.VertexCount;
        if ((long)n * colorCount > MaxCells)
        {
            return null;
        }

        var random = new SplitMix(seed);
        var tabu = new TabuColoring(graph, colorCount, random.Next());

        // Most colours go by tabu search alone, and on large sparse graphs nothing does better.
        (int[] Colors, long Clashes) best = tabu.Improve(start, int.MaxValue / 2, work / 3, context);
        for (int restart = 0; IsOpen(); restart++)
        {
            int steps = (int)Math.Min(int.MaxValue / 2, (long)n * s_stepsPerVertex[restart % s_stepsPerVertex.Length]);
            (int[] first, int[] second, int[] elite) = (RandomColors(), RandomColors(), RandomColors());
            best = (first, long.MaxValue);
            for (int generation = 1; IsOpen() && (generation == 1 || !AreAlike(first, second, colorCount));
                generation++)
            {
                (first, second) = (Breed(first, second), Breed(second, first));
                if (generation % GenerationsPerCycle == 0 && IsOpen())
                {
                    (first, elite, best) = (elite, best.Colors, (best.Colors, long.MaxValue));
                }
            }

            int[] Breed(int[] one, int[] other)
            {
                (int[] Colors, long Clashes) child =
                    best.Clashes == 0
                        ? best
                        : tabu.Improve(Cross(one, other, colorCount, ref random), steps, work, context);
                best = child.Clashes <= best.Clashes ? child : best;
                return child.Colors;
            }
        }

        return best.Clashes == 0 ? best.Colors : null;

        bool IsOpen() => best.Clashes > 0 && tabu.Work < work && colorCount > 1 && !context.ShouldStop();

        int[] RandomColors() => Array.ConvertAll(start, _ => random.Next(colorCount));
    }

    // The parents alternate in giving the child their colour class with the most vertices still uncoloured.
    private static int[] Cross(int[] first, int[] second, int colorCount, ref SplitMix random)
    {
        int[][] parents = [first, second];
        IntLists[] classes = Array.ConvertAll(parents, parent => IntLists.GroupIndexes(parent, colorCount));
        int[][] left =
            Array.ConvertAll(classes, lists => Array.ConvertAll(Indexes.All(colorCount), c => lists[c].Length));
        int[] child = Indexes.Filled(first.Length, -1);
        for (int color = 0; color < colorCount; color++)
        {
            int[] sizes = left[color % 2];
            int offset = random.Next(colorCount);
            int largest = Enumerable.Range(offset, colorCount).MaxBy(c => sizes[c % colorCount]) % colorCount;
            foreach (int v in classes[color % 2][largest])
            {
                if (child[v] < 0)
                {
                    child[v] = color;
                    left[0][first[v]]--;
                    left[1][second[v]]--;
                }
            }
        }

        for (int v = 0; v < child.Length; v++)
        {
            child[v] = child[v] < 0 ? random.Next(colorCount) : child[v];
        }

        return child;
    }

    // Parents that agree on 99 vertices in 100, up to the names of the colours, have nothing new to breed.
    private static bool AreAlike(int[] first, int[] second, int colorCount)
    {
        IntLists classes = IntLists.GroupIndexes(first, colorCount);
        int[] overlap = new int[colorCount];
        long agreed = 0;
        for (int color = 0; color < colorCount; color++)
        {
            Array.Clear(overlap);
            foreach (int v in classes[color])
            {
                overlap[second[v]]++;
            }

            agreed += overlap.Max();
        }

        return 100 * agreed >= 99L * first.Length;
    }
}
