using ChordalTools.Execution;

namespace ChordalTools.Search;

/// <summary>A search that advances in rounds of counted work.</summary>
internal interface ISearch
{
    /// <summary>False once it is proved, or has nothing left to try.</summary>
    bool IsOpen { get; }

    /// <summary>The work of its rounds so far.</summary>
    long Work { get; }

    void RunRound(WorkContext context);
}

internal static class Searches
{
    /// <summary>Goes on until the search is over, the time is up, or its work in all has reached the limit.</summary>
    public static void Run(this ISearch search, WorkContext context, long workLimit = long.MaxValue)
    {
        while (search.IsOpen && search.Work < workLimit && !context.ShouldStop())
        {
            search.RunRound(context);
        }
    }

    /// <summary>
    /// Runs the searches of independent parts. The one that has had the least work goes next, so a hard part cannot use
    /// up the time of the others. Each gets its first round before the next is asked for, which lets easy ones be
    /// freed.
    /// </summary>
    public static void RunInTurns(IEnumerable<ISearch> parts, WorkContext context, long workLimit = long.MaxValue)
    {
        var open = new PriorityQueue<ISearch, (long Work, int Order)>();
        int order = 0;
        foreach (ISearch part in parts)
        {
            Advance(part);
        }

        while (!context.ShouldStop() && open.TryDequeue(out ISearch? part, out _))
        {
            Advance(part);
        }

        void Advance(ISearch part)
        {
            part.Run(context, part.Work + 1);
            if (part.IsOpen && part.Work < workLimit)
            {
                open.Enqueue(part, (part.Work, order++));
            }
        }
    }
}
