using System.Numerics;

namespace ChordalTools.Planning.Time;

/// <summary>What lies on one step of a <see cref="Profile"/>.</summary>
/// <param name="Load">The sum of the demands.</param>
/// <param name="OwnerSum">The sum of the owners. With their squares it tells whether all are the same.</param>
/// <param name="OwnerSquares">The sum of their squares.</param>
internal readonly record struct Tally(long Load, long OwnerSum, long OwnerSquares)
{
    public const int Open = -1, Closed = -2;

    /// <summary>
    /// Where demands are 1: the only owner, or Open if there is none, or Closed if there are several.
    /// </summary>
    public int Owner => Load == 0 ? Open
        : OwnerSum % Load == 0 && OwnerSum / Load * OwnerSum == OwnerSquares ? (int)(OwnerSum / Load)
        : Closed;

    public static Tally operator +(Tally a, Tally b) =>
        new(a.Load + b.Load, a.OwnerSum + b.OwnerSum, a.OwnerSquares + b.OwnerSquares);

    public static Tally Of(long demand, long owner) => new(demand, demand * owner, demand * owner * owner);
}

/// <summary>Says of a step whether it is <see cref="Tally.Open"/>, Closed, or whose it is.</summary>
internal interface IStepTest
{
    int Classify(Tally tally, BigInteger start);
}

/// <summary>An item's stretch in a profile.</summary>
internal sealed record Stretch(int Item, BigInteger Start, BigInteger End, long Demand);

/// <summary>
/// The load of one group or resource as a step function that can change. The steps lie in sorted chunks, each of which
/// knows the longest room in it, so that a search passes over a crowded chunk at once. O(√n) a change or search.
/// </summary>
/// <param name="lenient">Classifies a step at least as kindly as any search will.</param>
internal sealed class Profile(Func<Tally, int> lenient)
{
    private const int ChunkSize = 256;

    private static readonly BigInteger s_infinity = 4 * TimeItems.Endless;

    private readonly List<Chunk> _chunks = [new([new(-s_infinity) { Uses = 1 }])];
    private BigInteger _longest;

    public void Add(Stretch stretch, int owner)
    {
        Cut(stretch.End);
        (Chunk chunk, Step first) = Cut(stretch.Start);
        (first.Starting ??= new(1)).Add(stretch);
        chunk.LastEnd = BigInteger.Max(chunk.LastEnd, stretch.End);
        _longest = BigInteger.Max(_longest, stretch.End - stretch.Start);
        Change(stretch.Start, stretch.End, Tally.Of(stretch.Demand, owner));
    }

    public void Remove(Stretch stretch, int owner)
    {
        Change(stretch.Start, stretch.End, Tally.Of(-stretch.Demand, owner));
        Release(stretch.Start).Starting!.Remove(stretch);
        Release(stretch.End);
    }

    /// <summary>
    /// The nearest start, from this one on in the direction 1 or -1, at which the length covers no closed step and
    /// those of one owner at most. Null if that is further away than the reach.
    /// </summary>
    public BigInteger? Fit<TTest>(BigInteger start, BigInteger length, int direction, BigInteger reach, TTest test)
        where TTest : struct, IStepTest
    {
        // The edge is the end of the stretch that trails in this direction.
        bool isForward = direction > 0;
        BigInteger edge = isForward ? start : start + length, span = isForward ? length : -length;
        (BigInteger front, BigInteger limit) = (edge + span, isForward ? edge + reach : edge - reach);
        (int c, int i) = Find(isForward ? edge : edge - 1);
        var run = new Run(Tally.Open, default, default);
        for (; ; i += direction)
        {
            if (i < 0 || i >= _chunks[c].Steps.Count)
            {
                c += direction;
                (i, run.IsInChunk) = (isForward ? 0 : _chunks[c].Steps.Count - 1, false);
            }

            Chunk chunk = _chunks[c];
            BigInteger far = isForward ? EndOf(c, i) : chunk.Steps[i].Start;
            if (run.Pass(test.Classify(chunk.Steps[i].Tally + chunk.Base, chunk.Steps[i].Start),
                far) is var (behind, isHere))
            {
                edge = behind;
                if (isHere && chunk.Steps.Count > ChunkSize / 8 && RoomIn(c, direction) is var room
                    && room.Longest < length && direction * room.Tail.CompareTo(far) > 0)
                {
                    (edge, far, run.Owner) = (room.Tail, room.Tail, Tally.Open);
                    i = isForward ? Find(edge - 1).Step : Find(edge).Step;
                }

                if (direction * edge.CompareTo(limit) > 0)
                {
                    return null;
                }

                front = edge + span;
            }

            if (direction * far.CompareTo(front) >= 0)
            {
                return isForward ? edge : front;
            }
        }
    }

    /// <summary>The stretches that share a point with this range.</summary>
    public IEnumerable<Stretch> Meeting(BigInteger start, BigInteger end)
    {
        BigInteger earliest = start - _longest;
        for ((int c, int i) = Find(end - 1); c >= 0; i = --c < 0 ? 0 : _chunks[c].Steps.Count - 1)
        {
            List<Step> steps = _chunks[c].Steps;
            for (; i >= 0 && _chunks[c].LastEnd > start && steps[i].Start > earliest; i--)
            {
                for (int k = 0; k < steps[i].Starting?.Count; k++)
                {
                    if (steps[i].Starting![k] is var stretch && stretch.End > start)
                    {
                        yield return stretch;
                    }
                }
            }

            if (steps[0].Start <= earliest)
            {
                break;
            }
        }
    }

    /// <summary>The steps that share a point with this range.</summary>
    public IEnumerable<(BigInteger Start, BigInteger End, Tally Tally)> Steps(BigInteger start, BigInteger end)
    {
        for ((int c, int i) = Find(start); c < _chunks.Count; c++, i = 0)
        {
            for (; i < _chunks[c].Steps.Count; i++)
            {
                Step step = _chunks[c].Steps[i];
                if (step.Start >= end)
                {
                    yield break;
                }

                yield return (step.Start, EndOf(c, i), step.Tally + _chunks[c].Base);
            }
        }
    }

    /// <summary>Whether some stretch starts at the one point, and some stretch ends at the other.</summary>
    public bool StartsAndEnds(BigInteger start, BigInteger end) =>
        StepAt(start).Starting?.Count > 0 && StepAt(end) is var next && next.Uses > (next.Starting?.Count ?? 0);

    private Step StepAt(BigInteger point)
    {
        (int c, int i) = Find(point);
        return _chunks[c].Steps[i];
    }

    private BigInteger EndOf(int c, int i) => i + 1 < _chunks[c].Steps.Count ? _chunks[c].Steps[i + 1].Start
        : c + 1 < _chunks.Count ? _chunks[c + 1].Steps[0].Start
        : s_infinity;

    // The step that holds the point.
    private (int Chunk, int Step) Find(BigInteger point)
    {
        int c = 0, i = 0;
        for (int high = _chunks.Count - 1; c < high;)
        {
            int middle = (c + high + 1) / 2;
            (c, high) = _chunks[middle].Steps[0].Start <= point ? (middle, high) : (c, middle - 1);
        }

        List<Step> steps = _chunks[c].Steps;
        for (int high = steps.Count - 1; i < high;)
        {
            int middle = (i + high + 1) / 2;
            (i, high) = steps[middle].Start <= point ? (middle, high) : (i, middle - 1);
        }

        return (c, i);
    }

    private (Chunk, Step) Cut(BigInteger point)
    {
        (int c, int i) = Find(point);
        Chunk chunk = _chunks[c];
        if (chunk.Steps.Count >= ChunkSize)
        {
            _chunks.Insert(c + 1, new(chunk.Steps[(ChunkSize / 2)..]) { Base = chunk.Base, LastEnd = chunk.LastEnd });
            chunk.Steps.RemoveRange(ChunkSize / 2, ChunkSize / 2);
            chunk.Rooms = default;
            chunk.LastEnd = chunk.Steps.SelectMany(step => step.Starting ?? []).Select(stretch => stretch.End)
                .Append(-s_infinity).Max();
            return Cut(point);
        }

        if (chunk.Steps[i].Start != point)
        {
            chunk.Steps.Insert(i + 1, new(point) { Tally = chunk.Steps[i++].Tally });
        }

        chunk.Steps[i].Uses++;
        return (chunk, chunk.Steps[i]);
    }

    private Step Release(BigInteger point)
    {
        (int c, int i) = Find(point);
        Step step = _chunks[c].Steps[i];
        if (--step.Uses == 0)
        {
            _chunks[c].Steps.RemoveAt(i);
            _chunks[c].Rooms = _chunks[i == 0 ? c - 1 : c].Rooms = default;
            if (_chunks[c].Steps.Count == 0)
            {
                _chunks.RemoveAt(c);
            }
        }

        return step;
    }

    private void Change(BigInteger start, BigInteger end, Tally change)
    {
        ((int first, int from), (int last, int until)) = (Find(start), Find(end));
        for (int c = first; c <= last; c++)
        {
            Chunk chunk = _chunks[c];
            chunk.Rooms = default;
            if (c != first && c != last)
            {
                chunk.Base += change;
                continue;
            }

            for (int i = c == first ? from : 0; i < (c == last ? until : chunk.Steps.Count); i++)
            {
                chunk.Steps[i].Tally += change;
            }
        }
    }

    private Room RoomIn(int c, int direction)
    {
        Chunk chunk = _chunks[c];
        ref Room? known = ref direction > 0 ? ref chunk.Rooms.Forward : ref chunk.Rooms.Backward;
        if (known is null)
        {
            int i = direction > 0 ? 0 : chunk.Steps.Count - 1;
            BigInteger near = direction > 0 ? chunk.Steps[0].Start : EndOf(c, i), edge = near, longest = 0;
            var run = new Run(Tally.Open, default, default);
            for (; i >= 0 && i < chunk.Steps.Count; i += direction)
            {
                BigInteger far = direction > 0 ? EndOf(c, i) : chunk.Steps[i].Start;
                if (run.Pass(lenient(chunk.Steps[i].Tally + chunk.Base), far) is var (behind, _))
                {
                    (longest, edge) = (BigInteger.Max(longest, BigInteger.Abs(near - edge)), behind);
                }

                near = far;
            }

            known = new(longest, edge);
        }

        return known;
    }

    /// <summary>The owner of the steps last passed, where the last of them ends, and whether in this chunk.</summary>
    private record struct Run(int Owner, BigInteger OwnerEnd, bool IsInChunk)
    {
        /// <summary>If the step ends the room so far: where the next room begins, and whether in this chunk.</summary>
        public (BigInteger Edge, bool IsInChunk)? Pass(int kind, BigInteger far)
        {
            if (kind == Tally.Open)
            {
                return null;
            }

            (BigInteger, bool)? next = kind == Tally.Closed ? (far, true)
                : Owner >= 0 && Owner != kind ? (OwnerEnd, IsInChunk)
                : null;
            (Owner, OwnerEnd, IsInChunk) = (kind, far, true);
            return next;
        }
    }

    /// <summary>The longest room that ends within a chunk, and where the room begins that runs on beyond it.</summary>
    private sealed record Room(BigInteger Longest, BigInteger Tail);

    private sealed class Step(BigInteger start)
    {
        public readonly BigInteger Start = start;

        /// <summary>What lies on it, beyond its chunk's base.</summary>
        public Tally Tally { get; set; }

        /// <summary>How many stretches start or end here.</summary>
        public int Uses { get; set; }

        public List<Stretch>? Starting { get; set; }
    }

    private sealed class Chunk(List<Step> steps)
    {
        /// <summary>Worked out on need, and forgotten on any change.</summary>
        public (Room? Forward, Room? Backward) Rooms;

        public List<Step> Steps => steps;

        /// <summary>What lies on all its steps.</summary>
        public Tally Base { get; set; }

        /// <summary>No stretch that starts in it ends later.</summary>
        public BigInteger LastEnd { get; set; } = -s_infinity;
    }
}
