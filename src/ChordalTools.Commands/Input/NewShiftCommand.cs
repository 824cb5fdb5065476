using System.Globalization;
using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Formats.Input.Intervals;
using ChordalTools.Input.Intervals;

namespace ChordalTools.Commands;

/// <summary>Makes the empty shifts of a rota or on-call roster, for Find-Assignment to fill with people.</summary>
/// <remarks>
/// <para>You get one row for each role of each shift that starts from the first day up to and including the last. Its
/// columns are Name, Start, End, Role, Day (the weekday), Week (the ISO week, such as 2027-W05) and Weekend (true for a
/// start on Saturday or Sunday). Use the last four with -BalanceBy and -MaxPer of Find-Assignment.</para>
/// <para>The errors are InvalidValue and AmbiguousDate.</para>
/// </remarks>
/// <example>
/// <code>New-Shift 2027-02-01 2027-02-28 -Role Primary, Secondary</code>
/// <para>Two whole-day duties for each day of February.</para>
/// </example>
/// <example>
/// <code>New-Shift 2027-03-01 2027-03-31 -At 06:00 -Every 8h -Days Mon-Fri -TimeZone Europe/Berlin</code>
/// <para>Early, late and night shifts on weekdays, by the clocks of Berlin.</para>
/// </example>
[Cmdlet(VerbsCommon.New, "Shift")]
[OutputType(typeof(PSObject))]
public sealed class NewShiftCommand : ChordalCmdlet
{
    /// <summary>The first day.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    public object From { get; set; } = "";

    /// <summary>The last day on which a shift starts.</summary>
    [Parameter(Mandatory = true, Position = 1)]
    public object To { get; set; } = "";

    /// <summary>
    /// The roles that each shift has, such as Primary, Secondary. Repeat one that needs several people. Without any, a
    /// shift is one row.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Role { get; set; }

    /// <summary>The time of the first start. By default that of -From, which for a bare date is midnight.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? At { get; set; }

    /// <summary>The time from one start to the next, such as 12h or 7d; 1d by default.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Every { get; set; }

    /// <summary>How long a shift lasts; by default, as long as -Every.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Duration { get; set; }

    /// <summary>The weekdays on which shifts start, such as Mon-Fri or Sat, Sun; by default, all.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Days { get; set; }

    /// <summary>
    /// An IANA or Windows zone, such as Europe/Berlin. Start and End then have offsets, and keep to the wall clock when
    /// that changes.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? TimeZone { get; set; }

    /// <summary>The culture that the dates are written in. It is needed only for text like 03/04/2027.</summary>
    [Parameter]
    [ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord() => Attempt(null, () =>
    {
        var pattern = ShiftPattern.Read(
            PSValues.Unwrap(From)!, PSValues.Unwrap(To)!, PSValues.Unwrap(At), PSValues.AsTyped(Every),
            PSValues.AsTyped(Duration), Days is null ? null : string.Join(',', Days),
            TimeZone is null ? null : FindZone(TimeZone), Culture);
        foreach ((string Column, object? Value)[] cells in pattern.Rows(Role))
        {
            var row = new PSObject();
            Array.ForEach(cells, cell => row.Properties.Add(new PSNoteProperty(cell.Column, cell.Value)));
            WriteObject(row);
        }
    });

    // In a method of its own, so that the database of zones loads only when this is called.
    private static Zone FindZone(string name) =>
        Zone.Find(name, ZoneDatabase.Find)
            ?? throw IntervalErrors.BadArgument("-TimeZone", name, "a known zone such as Europe/Berlin or +01:00");
}
