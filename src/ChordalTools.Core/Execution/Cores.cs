using System.Runtime.ExceptionServices;

namespace ChordalTools.Execution;

/// <summary>
/// Shares large passes among the processor's cores. Plain threads start sooner than a cold thread pool.
/// </summary>
internal static class Cores
{
    // Starting a thread costs about as much as this many simple steps.
    private const int SmallestShare = 100_000;

    // These passes wait on memory, and some keep an array for each thread.
    private const int MaxThreads = 8;

    /// <summary>How many threads repay their start for this many simple steps.</summary>
    public static int WorthUsing(long steps) =>
        (int)Math.Clamp(steps / SmallestShare, 1, Math.Min(MaxThreads, Environment.ProcessorCount));

    /// <summary>Runs independent steps side by side, or in order where only one thread is worth using.</summary>
    public static void RunEach(int threads, Action[] steps) => Run(
        threads == 1 ? 1 : steps.Length, share => Array.ForEach(threads == 1 ? steps : [steps[share]], run => run()));

    /// <summary>
    /// Runs share 0 here and each other share on its own thread, waits for all, and rethrows the first failure.
    /// </summary>
    public static void Run(int shares, Action<int> work)
    {
        var failures = new ExceptionDispatchInfo?[shares];
        var threads = new Thread[shares];
        for (int share = shares - 1; share > 0; share--)
        {
            threads[share] = new(argument => RunShare((int)argument!)) { IsBackground = true };
            threads[share].Start(share);
        }

        RunShare(0);
        for (int share = 1; share < shares; share++)
        {
            threads[share].Join();
        }

        Array.Find(failures, failure => failure is not null)?.Throw();

        void RunShare(int share)
        {
            try
            {
                work(share);
            }
            catch (Exception error)
            {
                failures[share] = ExceptionDispatchInfo.Capture(error);
            }
        }
    }

    /// <summary>Where a share begins when <paramref name="count"/> items are divided evenly.</summary>
    public static int StartOf(int share, int shares, int count) => (int)((long)count * share / shares);
}
