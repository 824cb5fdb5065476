using System.Globalization;
using ChordalTools.Input.Intervals;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input.Intervals.Calendars;

/// <summary>
/// Lays occurrences out as a table, with the usual properties that events have and any that the user names.
/// </summary>
internal sealed class CalendarRows
{
    // Every occurrence has its own copy, and an invitation's text runs to many thousand characters.
    private const int LongestRepeatedText = 1000;

    // Stands for the attendees who declined, which is no property of its own.
    private const string Declined = "DECLINED";

    private static readonly (string Name, string Property)[] s_usual =
    [
        ("Location", "LOCATION"), ("Organizer", "ORGANIZER"), ("Attendees", "ATTENDEE"), ("Resources", "RESOURCES"),
        ("Categories", "CATEGORIES"), ("Status", "STATUS"), ("Transparency", "TRANSP"), ("Priority", "PRIORITY"),
        ("Description", "DESCRIPTION"), ("Uid", "UID"), ("Class", "CLASS"), ("Declined", Declined),
    ];

    private readonly (string Name, string Property)[] _columns;
    private readonly Zone? _localZone;

    public CalendarRows(CalendarEvent[] events, IEnumerable<ColumnChoice> chosen, Zone? localZone)
    {
        bool IsNamed(string name) => chosen.Any(choice => name.Equals(choice.Name, StringComparison.OrdinalIgnoreCase)
            || Tables.HeaderDetector.ReadsProperty(choice.Script, name));

        HashSet<string> present =
            [.. events.SelectMany(one => one.Component.Properties).Select(property => property.Name)];
        present.UnionWith(events.Any(one => one.Component.All("ATTENDEE").Any(HasDeclined)) ? [Declined] : []);
        string[] fixedNames = ["Summary", "Start", "End", "AllDay"];
        _columns =
        [
            .. s_usual.Where(column => present.Contains(column.Property) || IsNamed(column.Name)),
            .. present.Except(
                fixedNames.Concat(s_usual.Select(column => column.Name)), StringComparer.OrdinalIgnoreCase)
                .Where(IsNamed).Select(name => (name, name)),
        ];
        string[] lastNames = present.Overlaps(["RRULE", "RDATE", "RECURRENCE-ID"]) ? ["RecurrenceId"] : [];
        Names = [.. fixedNames, .. _columns.Select(column => column.Name), .. lastNames];
        _localZone = localZone;
    }

    public string[] Names { get; }

    public IEnumerable<Row> Of(List<Occurrence> occurrences)
    {
        var row = new Row();
        (CalendarEvent? Event, string Summary, string[] Cells) last = (null, "", []);
        foreach (Occurrence occurrence in occurrences)
        {
            (CalendarEvent one, CalendarTime start, Length length) = occurrence;
            last = last.Event == one ? last
                : (one, CellOf(one.Component, "SUMMARY"),
                    Array.ConvertAll(_columns, column => CellOf(one.Component, column.Property)));
            row.Start(one.Component.Line);
            row.Add(last.Summary);
            AddTime(row, start.Instant, start.Zone);
            AddTime(
                row, (start with { Clock = start.Clock + length.DayTicks }).Instant + length.ExactTicks, start.Zone);
            row.Add(one.IsAllDay ? bool.TrueString : bool.FalseString, CellKind.Boolean);
            foreach (string cell in last.Cells)
            {
                row.Add(cell, cell.Contains(CellText.Joint) ? CellKind.List : CellKind.Text);
            }

            if (occurrence.RecurrenceId is { } id)
            {
                AddTime(row, id.Instant, id.Zone);
            }

            yield return row;
        }
    }

    private static bool HasDeclined(Property person) =>
        "DECLINED".Equals(person["PARTSTAT"], StringComparison.OrdinalIgnoreCase);

    private static string CellOf(Component component, string name) => name switch
    {
        "ATTENDEE" or "ORGANIZER" or Declined => string.Join(CellText.Joint, component
            .All(name == Declined ? "ATTENDEE" : name).Where(person => HasDeclined(person) == (name == Declined))
            .Select(person =>
                person.Value.StartsWith("mailto:", StringComparison.OrdinalIgnoreCase) && person.Value.Contains('@')
                ? person.Value["mailto:".Length..]
                : person["EMAIL"] ?? person["CN"] ?? person.Value)),
        "RESOURCES" or "CATEGORIES" => string.Join(CellText.Joint, component.All(name).SelectMany(list => list.Items)),
        _ => component[name]?.Text is not { } text ? ""
            : text.Length > LongestRepeatedText && component["RRULE"] is not null ? text[..LongestRepeatedText] + "..."
            : text,
    };

    private void AddTime(Row row, long instant, Zone? zone)
    {
        if (zone is null)
        {
            row.Add(CellText.Of(CalendarTime.ToDate(instant)), CellKind.DateTime);
            return;
        }

        Moment moment = (_localZone ?? zone).Show(instant);
        var time = new DateTimeOffset(
            CalendarTime.ToDate(Math.Max(moment.Clock, TimeSpan.TicksPerDay)), TimeSpan.FromMinutes(moment.Offset));
        row.Add(time.ToString("yyyy-MM-dd'T'HH:mm:sszzz", CultureInfo.InvariantCulture));
    }
}
