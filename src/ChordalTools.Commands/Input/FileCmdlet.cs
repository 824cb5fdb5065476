using System.Management.Automation;
using ChordalTools.Commands.Input;

namespace ChordalTools.Commands;

/// <summary>A cmdlet that reads files, named by paths, wildcards or piped file objects. A file that fails does not stop the rest.</summary>
public abstract class FileCmdlet : ColumnCmdlet
{
    private protected FileCmdlet()
    {
    }

    /// <summary>The files to read. Wildcards are allowed.</summary>
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path), ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    /// <summary>The files to read, exactly as written. Files piped from Get-ChildItem arrive here.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath), ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        foreach (string pattern in isLiteral ? LiteralPath : Path)
        {
            string[] files = [];
            Attempt(pattern, () => files = FindFiles(pattern, isLiteral));
            foreach (string file in files)
            {
                Attempt(file, () => ProcessFile(file));
            }
        }
    }

    private protected abstract void ProcessFile(string path);

    /// <summary>The full paths of at least one file. A name such as data[1].csv means that file where there is one.</summary>
    private protected string[] FindFiles(string pattern, bool isLiteral)
    {
        try
        {
            string literal = SessionState.Path.GetUnresolvedProviderPathFromPSPath(pattern, out ProviderInfo provider, out _);
            if (provider.Name != "FileSystem")
            {
                throw InputErrors.NotAFile(pattern, $"an item of the {provider.Name} provider");
            }

            string[] files = File.Exists(literal) ? [literal]
                : Directory.Exists(literal) ? throw InputErrors.NotAFile(literal, "a folder")
                : isLiteral ? []
                : [.. GetResolvedProviderPathFromPSPath(pattern, out _).Where(File.Exists)];
            return files.Length > 0 ? files : throw InputErrors.FileNotFound(literal);
        }
        catch (ItemNotFoundException error)
        {
            throw InputErrors.FileNotFound(GetUnresolvedProviderPathFromPSPath(pattern), error);
        }
        catch (Exception error) when (error is SessionStateException or WildcardPatternException or ProviderInvocationException or ArgumentException
            or UnauthorizedAccessException or IOException)
        {
            throw InputErrors.FileNotFound(pattern, error);
        }
    }
}
