namespace ChordalTools.Input.Intersections;

/// <summary>What the values of a key are, which decides the differences that do not count.</summary>
internal enum ValueKind
{
    Text,
    Phone,
    Mail,
    Name,
}

/// <summary>How the values of one key are compared.</summary>
/// <param name="Label">What reasons and messages call the key.</param>
internal sealed record KeyRule(string Label)
{
    public ValueKind As { get; init; }

    /// <summary>How many typing errors may lie between two values that match: 0, 1 or 2.</summary>
    public int MaxEdits { get; init; }

    /// <summary>The country of phone numbers that do not name theirs.</summary>
    public string? Region { get; init; }

    /// <summary>The key's columns as the user would type them; null where a script block gives the values.</summary>
    public string? Columns { get; init; }

    /// <summary>True where values are compared as they are written.</summary>
    public bool IsPlain => As == ValueKind.Text && MaxEdits == 0;
}

/// <summary>Reads phone numbers. The library behind it is loaded only where a key needs it.</summary>
internal interface IPhoneNumbers
{
    bool IsRegion(string region);

    /// <summary>The number's digits with its country code, or just its own digits if it cannot be a number.</summary>
    string Normalize(string text, string? region);

    /// <summary>The country of a number in international form, or null.</summary>
    string? RegionOf(string text);
}
