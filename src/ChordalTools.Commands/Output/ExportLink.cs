using System.Management.Automation;

namespace ChordalTools.Commands;

/// <summary>
/// Tells a cmdlet that writes rows whether the next command exports them. With no rows, that command would write no
/// file and leave the last run's in place. So it alone is sent a stand-in for the table, and scripts see no output.
/// </summary>
internal sealed class ExportLink
{
    // The commands of a pipeline begin in order, on one thread.
    [ThreadStatic]
    private static ExportLink? s_latest;

    private readonly (int Position, int Length) _next;
    private CancellationToken? _exportEnded;

    private ExportLink(InvocationInfo source) => _next = (source.PipelinePosition + 1, source.PipelineLength);

    /// <summary>An export in a script block further on may connect too, but has ended whenever this is asked.</summary>
    public bool IsConnected => _exportEnded is { IsCancellationRequested: false };

    /// <summary>For the beginning of the cmdlet that writes rows.</summary>
    public static ExportLink Open(InvocationInfo source) => s_latest = new(source);

    /// <summary>For the beginning of the cmdlet that exports them.</summary>
    public static void Connect(InvocationInfo export, CancellationToken ended)
    {
        if (s_latest is { } link && link._next == (export.PipelinePosition, export.PipelineLength))
        {
            link._exportEnded = ended;
        }

        s_latest = null;
    }
}
