using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Shared;

/// <summary>
/// Tests sets of edges against the target class, and remembers the colours of each obstruction. A deletion set must hit
/// them all.
/// </summary>
internal sealed class ColorObstructions(ColoredItems edges, GraphClass target, WorkContext context)
{
    // Shrinking takes a test for each colour, and a long cycle seldom loses any.
    private const int LongestToShrink = 8;

    // Packing may test each edge about this often, which keeps it linear.
    private const int PackingWorkPerEdge = 40;

    private const long WorkPerTest = 1000, WorkPerEdge = 200;

    private readonly Func<int[], ColoredItems> _cut = edges.NewCutter();

    public List<int[]> Known { get; } = [];

    /// <summary>The work of the tests so far, in units of about a nanosecond.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// Whether the edges' conflict graph is in the class. Each no adds an obstruction, as the last of
    /// <see cref="Known"/>.
    /// </summary>
    public bool? Test(int[] part)
    {
        (bool? isMember, int[] witness) = Decide(part);
        if (isMember == false)
        {
            // A smaller obstruction is a stronger constraint, so it is shrunk. That seldom helps a long cycle, and
            // cannot help one with a single edge of each colour.
            int[] colors = edges.ColorsOf(Indexes.Pick(part, witness));
            bool staysWhole = ConflictClass.IsBlockLocal(target)
                && (colors.Length is <= 2 or > LongestToShrink
                    || colors.Sum(color => edges.EdgesAt[color].Length) == witness.Length);
            Known.Add(staysWhole ? colors : ConflictClass.Shrink(colors, Fails));
        }

        return isMember;
    }

    /// <summary>
    /// Finds obstructions that share no colour, each of which raises the lower bound. Colours are added to a pool until
    /// it leaves the class; then the colours of the obstruction are taken out for good.
    /// </summary>
    public void Pack()
    {
        List<int> pool = [];
        long workLeft = (long)PackingWorkPerEdge * edges.Count;
        for (int next = 0; workLeft > 0 && !context.ShouldStop();)
        {
            int[] part = edges.EdgesOfColors(pool);
            workLeft -= part.Length;
            if (pool.Count > 0 && Test(part) == false)
            {
                pool.RemoveAll(Known[^1].ToHashSet().Contains);
                continue;
            }

            int more = Math.Min(1 + (pool.Count / 4), edges.ColorCount - next);
            if (more == 0)
            {
                return;
            }

            pool.AddRange(Enumerable.Range(next, more));
            next += more;
        }
    }

    private bool Fails(int[] colors) =>
        colors.Length > 0 && Decide(edges.EdgesOfColors(colors)).IsMember == false;

    private (bool? IsMember, int[] Witness) Decide(int[] part)
    {
        Work += WorkPerTest + (WorkPerEdge * part.Length);
        return _cut(part).Test(target, context);
    }
}
