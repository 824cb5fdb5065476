namespace ChordalTools.Input;

/// <summary>The errors about paths, arguments and piped objects. Those about a row come from its origin.</summary>
internal static class InputErrors
{
    public static ChordalToolsException FileNotFound(string path, Exception? cause = null) =>
        new(
            "FileNotFound",
            ErrorKind.ObjectNotFound,
            $"There is no file at '{path}'. Check the spelling and the current folder.",
            path,
            cause);

    public static ChordalToolsException NotAFile(string path, string kind) =>
        new(
            "NotAFile",
            ErrorKind.InvalidArgument,
            $"'{path}' is {kind}, not a file. Name a file, or several with a wildcard such as *.csv.",
            path);

    public static ChordalToolsException SeveralVertexFiles(string path) =>
        new("AmbiguousPath", ErrorKind.InvalidArgument, $"-VertexPath '{path}' matches several files. Name one.", path);

    public static ChordalToolsException SeveralColumns(string parameter) =>
        new("SeveralColumns", ErrorKind.InvalidArgument,
            $"-{parameter} takes one column. To combine several, use a script block such as {{ \"$($_.A) "
            + $"$($_.B)\" }}.");

    public static ChordalToolsException NoExpression(object table) => new(
        "ColumnNotFound",
        ErrorKind.InvalidArgument,
        "A hashtable that stands for a column needs an Expression, as in @{ Expression = { $_.Size / 1GB } }.",
        table);

    public static ChordalToolsException ColumnFailed(string action, object item, Exception cause) =>
        new("ColumnFailed", ErrorKind.InvalidData, $"{action} failed: {cause.Message}", item, cause);

    public static ChordalToolsException TooFewKeys(int minMatch, int keyCount) => new(
        "TooFewKeys",
        ErrorKind.InvalidArgument,
        $"No rows can agree under {minMatch} keys, as -MinMatch asks, because -Key names only {keyCount}.");

    public static ChordalToolsException NoKeyColumn(object key) => new(
        "ColumnNotFound",
        ErrorKind.InvalidArgument,
        "A hashtable for -Key needs an Expression, or a Column as in @{ Column = 'Mobile'; As = 'Phone' }.",
        key);

    public static ChordalToolsException InvalidKey(string cause, object key) =>
        new("InvalidKey", ErrorKind.InvalidArgument, $"A hashtable for -Key {cause}.", key);

    public static ChordalToolsException SeveralValues(string parameter) =>
        new(
            "SeveralValues",
            ErrorKind.InvalidData,
            $"-{parameter} gives several values where one is needed. Pick or join them with a script block.");

    public static ChordalToolsException Nameless(object value) => new(
        "MissingName",
        ErrorKind.InvalidData,
        "A value is an object that has neither text of its own nor a Name or Id. Pick one of its properties with a "
        + "script block.",
        value);

    public static ChordalToolsException NotAnEdge(object item, string found) => new(
        "NotAnEdge",
        ErrorKind.InvalidType,
        "Expected an object or hashtable with two ends, or an array of two names and perhaps a weight, but got "
        + $"{found}. "
            + "Pipe a single pair as , @('a', 'b'), and read files with Import-UndirectedGraph.",
        item);

    public static ChordalToolsException UnknownCulture(string name) => new(
        "UnknownCulture",
        ErrorKind.InvalidArgument,
        $"-Culture '{name}' is not a known culture. Use a name such as en-GB, en-US or de-DE; Get-Culture "
        + "-ListAvailable shows them all.",
        name);
}
