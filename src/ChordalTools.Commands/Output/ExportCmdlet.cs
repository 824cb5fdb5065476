using System.Management.Automation;
using ChordalTools.Commands.Execution;
using ChordalTools.Execution;
using ChordalTools.Formats.Output;

namespace ChordalTools.Commands;

/// <summary>A cmdlet that saves its inputs in files, once the pipeline has ended.</summary>
public abstract class ExportCmdlet : ChordalCmdlet
{
    private readonly Dictionary<string, List<object>> _subjectsByPath =
        new(OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);

    private protected ExportCmdlet()
    {
    }

    /// <summary>The file to write, or a script block that makes its path from each input.</summary>
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path), ValueFromPipelineByPropertyName = true)]
    public string? Path { get; set; }

    /// <summary>The file to write, exactly as typed: no character is a wildcard.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath), ValueFromPipelineByPropertyName = true)]
    [Alias("LP")]
    public string? LiteralPath { get; set; }

    /// <summary>Replaces a read-only file or an earlier numbered file, and creates a missing folder.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>Never replaces a file, even with -Force.</summary>
    [Parameter]
    [Alias("NoOverwrite")]
    public SwitchParameter NoClobber { get; set; }

    /// <summary>Returns each file that was written. By default there is no output.</summary>
    [Parameter]
    public SwitchParameter PassThru { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        // A mistake in the path stops the pipeline now, not after a long search upstream.
        try
        {
            _ = (Path ?? LiteralPath) is null ? null : ResolveAndCheck();
        }
        catch (ChordalToolsException error)
        {
            ThrowTerminatingError(ErrorRecords.From(error, null));
        }
    }

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        if (_subjectsByPath.Count == 0)
        {
            WriteWarning("No file was written, because there was nothing to export.");
        }

        foreach ((string path, List<object> inputs) in _subjectsByPath)
        {
            List<object> subjects = Gather(inputs);
            if (subjects.Count == 1 || HoldsSeveral(path))
            {
                WriteFile(path, subjects);
                continue;
            }

            string[] paths = [path, .. OutputPaths.Numbered(path, IsTaken).Take(subjects.Count - 1)];
            string names = Wording.Sample(Array.ConvertAll(paths, System.IO.Path.GetFileName));
            WriteWarning($"This format holds one input a file, so the {subjects.Count} inputs go to {names}. "
                + "To choose the names, give -Path a script block.");
            for (int i = 0; i < paths.Length; i++)
            {
                WriteFile(paths[i], [subjects[i]]);
            }
        }
    }

    /// <summary>Notes the inputs for the file that the path parameters name now.</summary>
    private protected void Collect(object[] items, Func<object, object> toSubject) =>
        Array.ForEach(items, item => Attempt(item, () =>
        {
            (object subject, string path) = (toSubject(item), ResolveAndCheck());
            _subjectsByPath.TryAdd(path, []);
            _subjectsByPath[path].Add(subject);
        }));

    /// <summary>The format of a file, or an UnknownFormat error.</summary>
    private protected abstract Enum FormatOf(string path);

    /// <summary>Joins the inputs that make one thing to write, such as the rows of a table.</summary>
    private protected virtual List<object> Gather(List<object> inputs) => inputs;

    private protected virtual bool HoldsSeveral(string path) => false;

    /// <summary>Does what needs the pipeline's thread, and returns the rest of the writing.</summary>
    private protected abstract Action<Stream, WorkContext> Prepare(string path, List<object> subjects);

    private protected void WarnOfReplacedInput(string path, Graph graph, IEnumerable<object?> written)
    {
        if (ReplacedInput.FindLoss(path, graph, written) is { } warning)
        {
            WriteWarning(warning);
        }
    }

    private bool IsTaken(string path) =>
        _subjectsByPath.ContainsKey(path) || ((NoClobber || !Force) && System.IO.Path.Exists(path));

    private string ResolveAndCheck()
    {
        string path = OutputPaths.Resolve(SessionState.Path, LiteralPath ?? Path!, isLiteral: LiteralPath is not null);
        new OutputFile(path, Force, NoClobber).Check();
        FormatOf(path);
        return path;
    }

    private void WriteFile(string path, List<object> subjects) => Attempt(path, () =>
    {
        if (!ShouldProcess(path, $"Export {FormatOf(path)}"))
        {
            return;
        }

        (bool force, bool noClobber) = (Force, NoClobber);
        Action<Stream, WorkContext> write = Prepare(path, subjects);
        FileInfo file = Run(
            $"Writing {path}",
            context =>
                new OutputFile(path, force, noClobber).WriteBytes(output => write(output, context), context.Token));
        if (PassThru)
        {
            // The provider's own item has PSPath, which Get-Content and its like bind to.
            WriteObject(
                InvokeProvider.Item.Get([file.FullName], force: true, literalPath: true), enumerateCollection: true);
        }
    });
}
