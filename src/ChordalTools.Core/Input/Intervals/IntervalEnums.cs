namespace ChordalTools;

/// <summary>What a bare number counts, as a duration or a gap.</summary>
public enum DurationUnit
{
    /// <summary>Seconds.</summary>
    Second,

    /// <summary>Minutes.</summary>
    Minute,

    /// <summary>Hours.</summary>
    Hour,

    /// <summary>Days of 24 hours.</summary>
    Day,
}

/// <summary>How often a schedule comes round again.</summary>
public enum RepeatPeriod
{
    /// <summary>Every day: only the time of day counts.</summary>
    Daily,

    /// <summary>Every week: the weekday and the time of day count.</summary>
    Weekly,
}

/// <summary>The kinds of file that hold intervals.</summary>
public enum IntervalFormat
{
    /// <summary>Found from the content and the extension.</summary>
    Auto,

    /// <summary>A table with commas, semicolons or vertical bars between its values.</summary>
    Csv,

    /// <summary>A table with tabs between its values.</summary>
    Tsv,

    /// <summary>An Excel workbook.</summary>
    Xlsx,

    /// <summary>A JSON list of objects.</summary>
    Json,

    /// <summary>A YAML list of objects.</summary>
    Yaml,

    /// <summary>An iCalendar file (.ics).</summary>
    ICalendar,

    /// <summary>Genome features in BED format.</summary>
    Bed,

    /// <summary>A crontab, of a user or of the system.</summary>
    Crontab,
}
