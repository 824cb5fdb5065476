namespace ChordalTools.Execution;

/// <summary>Binds a whole solver, with the steps that know only a token, to a time limit that the user gave.</summary>
internal static class HardStop
{
    // Steps that watch the clock hand back their own answers within this time, CP-SAT among them.
    private static readonly TimeSpan s_grace = TimeSpan.FromMilliseconds(400);

    // A few passes over an item that is not in the processor's cache.
    private const double MicrosecondsToFinishItem = 0.3;

    /// <summary>The same work, ending early enough for the linear passes that finish an answer of this size.</summary>
    public static WorkContext LeaveTimeFor(long items, WorkContext context) =>
        context is { LimitIsStrict: true, Remaining: { } remaining }
            ? context.Slice(remaining - TimeSpan.FromMicroseconds(items * MicrosecondsToFinishItem))
            : context;

    /// <summary>
    /// The result, or null where the work had to be cancelled once the grace after the limit had passed. Under the
    /// default limit it never is.
    /// </summary>
    public static T? TryRun<T>(WorkContext context, Func<WorkContext, T?> work, TimeSpan? grace = null)
        where T : class => context is { LimitIsStrict: true, Remaining: { } remaining }
            ? Deadline.TryRun(new(remaining + (grace ?? s_grace) - context.Overrun, token: context.Token),
                token => work(context.WithToken(token)))
            : work(context);
}
