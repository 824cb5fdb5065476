namespace ChordalTools.Model;

/// <summary>What a cell was in its source. The text of a typed cell is the same in every culture.</summary>
internal enum CellKind : byte
{
    Text,

    /// <summary>With a decimal point: 1.5.</summary>
    Number,

    /// <summary>2026-03-02 08:00:00, or 2026-03-02 at midnight.</summary>
    DateTime,

    /// <summary>A time of day or a duration, whose hours may pass 24: 30:00:00.</summary>
    Time,

    Boolean,

    /// <summary>Items with <see cref="CellText.Joint"/> between them.</summary>
    List,

    /// <summary>A value that is null or missing in a document. Its text is empty.</summary>
    Null,

    /// <summary>Like <see cref="DateTime"/>, but shown without a time, and so meant as a whole day.</summary>
    Date,
}
