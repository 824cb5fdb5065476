using ChordalTools.Execution;
using ChordalTools.Search;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>A search of a whole graph that has a first answer, and can be continued.</summary>
/// <param name="Parts">The searches of its independent parts, the smallest first.</param>
/// <param name="Collect">Puts the parts' answers and bounds together, in linear time.</param>
internal sealed record ClusterSearch(ISearch[] Parts, Func<WorkContext, Incumbent<bool[]>> Collect)
{
    /// <summary>Searches until every part is proved or the time limit passes.</summary>
    public Incumbent<bool[]> Finish(WorkContext context)
    {
        Searches.RunInTurns(Parts, context);
        return Collect(context);
    }

    /// <summary>The turn of a subsolver: brings each part up to this much work in all.</summary>
    public Turn Run(Incumbent<bool[]> best, long work, WorkContext context)
    {
        Array.ForEach(Parts, part => part.Run(context, work));
        best.Merge(Collect(context));
        return Array.Exists(Parts, part => part.IsOpen) ? Turn.Paused : Turn.Exhausted;
    }
}
