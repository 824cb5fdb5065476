namespace ChordalTools;

/// <summary>What Find-Schedule makes as small as it can.</summary>
public enum ScheduleObjective
{
    /// <summary>The weight of the rows that move, and then how far they move in all.</summary>
    Moves,

    /// <summary>The last end.</summary>
    End,

    /// <summary>The most rows that run at once, or the highest sum of a column.</summary>
    Peak,
}
