using ChordalTools.Execution;

namespace ChordalTools.Formats.Reading;

/// <summary>One file as every reader sees it: unpacked bytes, decoded text, and errors that give its path.</summary>
internal sealed class GraphSource(string path, WorkContext context)
{
    public string Path { get; } = path;

    public WorkContext Context { get; } = context;

    /// <summary>The name for a graph that the file does not name itself.</summary>
    public string DefaultName => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>The content from its start.</summary>
    public Stream OpenBytes() => File.OpenRead(Path);

    /// <summary>The decoded content from its start, without a byte-order mark.</summary>
    public TextReader OpenText() => new StreamReader(OpenBytes());

    /// <summary>The error for content that breaks its format. The cause is a sentence that also says what to do.</summary>
    public ChordalToolsException Malformed(long line, string cause) => new("MalformedFile", ErrorKind.ParserError, $"{Path}, line {line}: {cause}", Path);

    /// <summary>The error for content beyond one of the <see cref="Limits"/>.</summary>
    public ChordalToolsException TooLarge(long line, string cause) => new("GraphTooLarge", ErrorKind.LimitsExceeded, $"{Path}, line {line}: {cause}", Path);
}
