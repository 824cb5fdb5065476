using System.Management.Automation;
using ChordalTools.Commands.Execution;
using ChordalTools.Execution;

namespace ChordalTools.Commands;

/// <summary>What all cmdlets share: cancellation, progress, and turning failures into error records.</summary>
public abstract class ChordalCmdlet : PSCmdlet, IDisposable
{
    private const int ProgressId = 0x43484F;

    // A bar for shorter work would only flicker.
    private static readonly TimeSpan s_progressDelay = TimeSpan.FromSeconds(0.5);

    private readonly CancellationTokenSource _stop = new();
    private ExportLink? _export;

    static ChordalCmdlet() => PrivateLoadContext.Install();

    private protected ChordalCmdlet() => StopToken = _stop.Token;

    /// <summary>Cancelled by Ctrl+C.</summary>
    private protected CancellationToken StopToken { get; }

    /// <summary>Whether verbose lines are shown, for those that cost time to make.</summary>
    private protected bool IsVerbose => MyInvocation.BoundParameters.TryGetValue("Verbose", out object? given)
        ? LanguagePrimitives.IsTrue(given)
        : GetVariableValue("VerbosePreference")?.ToString() is not (null or "SilentlyContinue" or "Ignore");

    /// <inheritdoc/>
    public void Dispose()
    {
        // Ends any worker that is still running, as when a warning was made terminating.
        _stop.Cancel();
        GC.SuppressFinalize(this);
    }

    /// <inheritdoc/>
    protected override void BeginProcessing() => _export = ExportLink.Open(MyInvocation);

    /// <inheritdoc/>
    protected override void StopProcessing() => _stop.Cancel();

    /// <summary>Writes the rows of a table. Where there are none, an export that follows gets the stand-in.</summary>
    private protected void WriteRows(IEnumerable<object> rows, object standIn)
    {
        bool isEmpty = true;
        foreach (object row in rows)
        {
            isEmpty = false;
            WriteObject(row);
        }

        if (isEmpty && _export is { IsConnected: true })
        {
            WriteObject(standIn);
        }
    }

    /// <summary>
    /// Runs the step for one input. A bad input becomes a non-terminating error, and false is returned.
    /// </summary>
    private protected bool Attempt(object? target, Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (Exception error) when (ErrorRecords.From(error, target) is { } record)
        {
            WriteError(record);
            return false;
        }
        catch (OperationCanceledException) when (StopToken.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }

    /// <summary>
    /// Does the work on a thread of its own, while this one shows its progress and messages and stays ready for Ctrl+C.
    /// The work must not call into PowerShell. A limit of 0 seconds means none.
    /// </summary>
    private protected T Run<T>(string activity, Func<WorkContext, T> work, double timeoutSec = 0)
    {
        var context = new WorkContext(timeoutSec > 0 ? TimeSpan.FromSeconds(timeoutSec) : null, LoadCpSat, StopToken)
        {
            LimitIsStrict = MyInvocation.BoundParameters.ContainsKey("TimeoutSec"),
        };
        Task<T> task = Task.Factory.StartNew(
            () => work(context), StopToken, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        bool showsProgress = false;
        while (Task.WaitAny([task], millisecondsTimeout: 200, StopToken) < 0)
        {
            WriteMessages(context);
            if (context.Elapsed > s_progressDelay)
            {
                showsProgress = true;
                WriteProgress(new(ProgressId, activity, context.Status ?? $"{(int)context.Elapsed.TotalSeconds} s")
                {
                    PercentComplete = timeoutSec > 0
                        ? (int)Math.Clamp(100 * context.Elapsed.TotalSeconds / timeoutSec, 1, 99)
                        : -1,
                });
            }
        }

        if (showsProgress)
        {
            WriteProgress(new(ProgressId, activity, "Done") { RecordType = ProgressRecordType.Completed });
        }

        WriteMessages(context);
        Array.ForEach(context.Methods.Totals, totals => WriteVerbose(totals.ToString()));
        return task.Exception?.GetBaseException() is { } failure and not OperationCanceledException
            && ErrorRecords.From(failure, null) is null
            ? throw ErrorRecords.Unexpected(activity, failure)
            : task.GetAwaiter().GetResult();
    }

    /// <summary>Writes the warnings and verbose lines that the work has queued.</summary>
    private protected void WriteMessages(WorkContext context)
    {
        foreach (WorkMessage message in context.TakeMessages())
        {
            if (message.IsWarning)
            {
                WriteWarning(message.Text);
            }
            else
            {
                WriteVerbose(message.Text);
            }
        }
    }

    // In a method of its own, so that the optimisation assembly loads only when this is called.
    private static IIntegerSolver LoadCpSat()
    {
        PrivateLoadContext.RequireOrTools();
        return Optimization.CpSat.CpSatSolver.Load();
    }
}
