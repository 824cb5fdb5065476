using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Output;

namespace ChordalTools.Formats.Output;

/// <summary>The errors of exporting.</summary>
internal static class WriteErrors
{
    public static ChordalToolsException UnknownFormat(string path, IEnumerable<string> extensions, string other) => new(
        "UnknownFormat",
        ErrorKind.InvalidArgument,
        $"The extension of {path} names no format that can be written. Use one of {string.Join(", ", extensions)}, or "
        + $"give -Format. {other}",
        path);

    public static ChordalToolsException Unencodable(string encoding, string character) => new(
        "Unencodable",
        ErrorKind.InvalidData,
        $"The rows have the character '{character}', which {encoding} lacks. Use -Encoding utf8 or utf8BOM.",
        character);

    public static ChordalToolsException NotAFile(string path, string kind) =>
        new("NotAFile", ErrorKind.InvalidArgument, $"{path} is {kind}. Give the path of one file to write.", path);

    public static ChordalToolsException FolderNotFound(string path) =>
        new(
            "FolderNotFound",
            ErrorKind.ObjectNotFound,
            $"The folder for {path} does not exist. Correct the path, or use -Force to create the folder.",
            path);

    public static ChordalToolsException FileExists(string path) =>
        new(
            "FileExists",
            ErrorKind.ResourceExists,
            $"{path} exists already and was left as it is. Choose another name, or leave out -NoClobber.",
            path);

    public static ChordalToolsException FileReadOnly(string path) =>
        new(
            "FileReadOnly",
            ErrorKind.PermissionDenied,
            $"{path} is read-only. Choose another name, or use -Force to replace it.",
            path);

    public static ChordalToolsException Unwritable(string path, Exception cause) => new(
        "FileUnwritable",
        cause is UnauthorizedAccessException ? ErrorKind.PermissionDenied : ErrorKind.WriteError,
        $"{path} could not be written, and any earlier file is unchanged. Check the folder's permissions and free "
        + "space, and that no program "
            + $"has the file open. Cause: {cause.Message}",
        path,
        cause);

    public static ChordalToolsException InUse(string path, Exception cause) => new(
        "FileUnwritable",
        ErrorKind.WriteError,
        $"{path} is open in another program, such as Excel, and was left as it is. Close it there, or choose "
        + "another name.",
        path,
        cause);

    public static ChordalToolsException NotDated(Plan plan) => new(
        "NotDated",
        ErrorKind.InvalidData,
        plan.IsOfEdges
            ? "Among answers that are edges, a calendar takes only a rainbow matching whose colours are all days, such "
                + "as 2026-06-01. Export to .csv or .xlsx."
            : $"{plan.Graph.Title} has no dates, which a calendar needs. Export to .csv or .xlsx; or, for times of "
                + "day, name the day's column with -Date when you make the graph.");

    public static ChordalToolsException NotACrontab() => new(
        "UnsupportedResult",
        ErrorKind.InvalidType,
        "A crontab can be written only from a schedule that was read from one, and given new times by Find-Schedule. "
            + "Export this to .csv or .xlsx.");

    public static ChordalToolsException OnlyATable(SolutionFormat format) => new(
        "UnsupportedResult",
        ErrorKind.InvalidType,
        $"These rows make a table, which the format {format} cannot hold. Export them to .csv, .xlsx, .json or .md.");

    public static ChordalToolsException NotATree(GraphResult result) => new(
        "UnsupportedResult",
        ErrorKind.InvalidType,
        "A .td file holds the result of Get-TreeDecomposition, and this is another. Export it to .csv or .xlsx.",
        result);

    public static ChordalToolsException TooLargeForSheet(int rows, int columns, int mostRows, int mostColumns) => new(
        "GraphTooLarge",
        ErrorKind.LimitsExceeded,
        $"The plan has {Wording.Count(rows, "row")} of {Wording.Count(columns, "column")}, and a worksheet holds "
        + "at most "
            + $"{Wording.Number(mostRows)} of {Wording.Number(mostColumns)}. Export to .csv or .json.");

    public static ChordalToolsException TooLargeForGraph6(Graph graph, int limit) => new(
        "GraphTooLarge",
        ErrorKind.LimitsExceeded,
        $"{graph.Title} has more than {Wording.Number(limit)} vertices, and graph6 spends a bit on every pair of "
        + "them. Export to DIMACS or CSV.");
}
