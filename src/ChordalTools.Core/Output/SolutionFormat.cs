namespace ChordalTools;

/// <summary>The file formats that Export-GraphSolution writes.</summary>
public enum SolutionFormat
{
    /// <summary>Decided from the file's extension.</summary>
    Auto,

    /// <summary>A text table, as Import-Csv reads it.</summary>
    Csv,

    /// <summary>An Excel workbook with the rows and a summary.</summary>
    Xlsx,

    /// <summary>A list of objects.</summary>
    Json,

    /// <summary>A table for a wiki, a ticket or a pull request.</summary>
    Markdown,

    /// <summary>A calendar of the rows that stay.</summary>
    ICalendar,

    /// <summary>The tree of Get-TreeDecomposition, in the format of the PACE challenge.</summary>
    PaceTd,

    /// <summary>The crontab that a schedule was read from, with only its times changed.</summary>
    Crontab,
}
