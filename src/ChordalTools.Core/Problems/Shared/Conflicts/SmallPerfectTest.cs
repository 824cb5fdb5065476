using System.Numerics;

namespace ChordalTools.Problems.Shared;

/// <summary>
/// Looks for an odd hole or antihole among a few edges by growing induced paths in bit masks. The block programme asks
/// this many thousands of times, where the set-up of the general recogniser would cost more than the whole search.
/// </summary>
internal static class SmallPerfectTest
{
    public const int MaxEdges = 32;

    /// <summary>The edges of an obstruction, or null where their conflict graph is perfect.</summary>
    public static int[]? FindObstruction(ColoredEdges edges, int[] few)
    {
        uint[] conflicts = new uint[few.Length];
        for (int i = 0; i < few.Length; i++)
        {
            for (int j = 0; j < few.Length; j++)
            {
                conflicts[i] |= edges.Meet(few[i], few[j]) ? 1u << j : 0;
            }
        }

        uint found = FindOddHole(conflicts) is not 0 and var hole
            ? hole
            : FindOddHole(Array.ConvertAll(conflicts, mask => ~mask));
        return found == 0 ? null : [.. few.Where((_, i) => (found & (1u << i)) != 0)];
    }

    // Each hole is sought from its highest vertex.
    private static uint FindOddHole(uint[] neighbors)
    {
        uint hole = 0;
        for (int first = 4; first < neighbors.Length && hole == 0; first++)
        {
            uint lower = (1u << first) - 1;
            for (uint seconds = neighbors[first] & lower; seconds != 0 && hole == 0; seconds &= seconds - 1)
            {
                int second = BitOperations.TrailingZeroCount(seconds);
                hole = Extend(
                    neighbors, neighbors[first], second, (1u << first) | (1u << second), lower & ~(1u << second));
            }
        }

        return hole;
    }

    // The depth is at most MaxEdges.
    private static uint Extend(uint[] neighbors, uint closers, int last, uint path, uint free)
    {
        uint closing = neighbors[last] & free & closers, beyond = free & ~neighbors[last], hole = 0;
        if (closing != 0 && uint.PopCount(path) is >= 4 and var length && length % 2 == 0)
        {
            return path | (1u << BitOperations.TrailingZeroCount(closing));
        }

        for (uint steps = neighbors[last] & free & ~closers; steps != 0 && hole == 0 && (beyond & closers) != 0;
            steps &= steps - 1)
        {
            int next = BitOperations.TrailingZeroCount(steps);
            hole = Extend(neighbors, closers, next, path | (1u << next), beyond);
        }

        return hole;
    }
}
