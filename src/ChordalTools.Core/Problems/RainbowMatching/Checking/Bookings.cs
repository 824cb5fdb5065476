using ChordalTools.Graphs;
using ChordalTools.Model;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>The checker's own account of chosen edges, straight from the definition of each limit.</summary>
internal sealed class Bookings(EdgeTable table, int vertexCount, PlanLimits limits, decimal[]? places)
{
    private readonly bool[] _isTaken = new bool[table.ColorNames.Length];
    private readonly List<decimal>?[] _placesAt = new List<decimal>?[vertexCount];

    public int[] Uses { get; } = new int[vertexCount];

    public int MaxUses => limits.MaxPerVertex ?? 1;

    /// <summary>Why the edge cannot be added, worded to follow its name; null where it can.</summary>
    public string? FindObstacle(int edge)
    {
        (int from, int to, int color) = (table.From[edge], table.To[edge], table.ColorOf(edge));
        return Math.Max(Uses[from], Uses[to]) >= MaxUses
            ? MaxUses == 1
                ? "shares a vertex with another chosen edge"
                : "has a vertex that is in more chosen edges than -MaxPerVertex allows"
            : _isTaken[color] ? "shares its colour with another chosen edge"
            : IsTooClose(from, color) || IsTooClose(to, color) ? "leaves a vertex less rest than -MinGap asks for"
            : null;
    }

    public void Add(int edge)
    {
        _isTaken[table.ColorOf(edge)] = true;
        foreach (int end in (ReadOnlySpan<int>)[table.From[edge], table.To[edge]])
        {
            Uses[end]++;
            if (places?[table.ColorOf(edge)] is { } place)
            {
                List<decimal> own = _placesAt[end] ??= [];
                own.Insert(~own.BinarySearch(place), place);
            }
        }
    }

    /// <summary>The most of these colours that the vertex could still take.</summary>
    public int RoomAt(int vertex, IEnumerable<int> colors)
    {
        (int count, decimal? last) = (0, null);
        foreach (decimal place in colors.Distinct().Select(color => places?[color] ?? color).Order())
        {
            (count, last) = places is not null && place - last <= limits.MinGap ? (count, last) : (count + 1, place);
        }

        return Math.Min(count, MaxUses - Uses[vertex]);
    }

    private bool IsTooClose(int vertex, int color)
    {
        if (_placesAt[vertex] is not { } own)
        {
            return false;
        }

        int next = ~own.BinarySearch(places![color]);
        return next < 0
            || (next > 0 && places[color] - own[next - 1] <= limits.MinGap)
            || (next < own.Count && own[next] - places[color] <= limits.MinGap);
    }
}
