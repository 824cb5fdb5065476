namespace ChordalTools.Model;

/// <summary>The file that stored rows came from, so that an export can notice that it would replace it.</summary>
internal sealed class InputFile(string path)
{
    public string Path { get; } = path;

    /// <summary>How many rows it gave, with those that were then left out.</summary>
    public long RowCount { get; set; }
}
