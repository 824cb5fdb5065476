using System.Text.RegularExpressions;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Input.Tables;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// Watches the unused columns whose names say that they bear on what clashes, and warns of each whose values do.
/// </summary>
internal sealed partial class UnusedColumns(IntervalSource source, IntervalLayout layout, IntervalRows rows)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int MaxValuesShown = 5;

    private readonly Watched[] _columns = [.. layout.Unused(name => KindOf(name) is not null)
        .Select(column => new Watched(column, source.NameOf(column), KindOf(source.NameOf(column))!.Value))];

    // The groups of Names() have these names.
    private enum Kind
    {
        Status,
        On,
        Off,
        Protocol,
        Network,
        Week,
        Repeat,
        Schedule,
        Day,
    }

    public void NoteRow()
    {
        foreach (Watched column in _columns)
        {
            column.ValueOf[rows.InputObjects.Count - 1] =
                column.Values.Add(layout.Row.TextOf(source.ValueAt(column.Column)));
        }
    }

    public void Warn(Graph graph)
    {
        Timeline timeline = graph.Timeline!;
        bool isTime = timeline.Axis is TimelineAxis.Date or TimelineAxis.Duration;
        bool isUndated = timeline.Axis == TimelineAxis.Duration, hasNoDays = isUndated && !rows.HasDays;
        foreach (Watched column in _columns)
        {
            int[] valueOf = [.. Enumerable.Range(0, graph.VertexCount).Select(v => column.ValueOf[timeline.RowOf(v)])];
            string[] values = [.. valueOf.Distinct().Select(value => column.Values[value])];
            string name = Quoted(column.Name), property = $"$_.{(column.Name.All(char.IsLetter) ? column.Name : name)}";
            void WarnOfVoid(Func<string, bool> isVoid) => WarnOfValues(graph, column, valueOf, isVoid,
                found => $"To leave such rows out, use -Where {{ {property} -notin "
                    + $"{string.Join(", ", found.Select(Quoted))} }}.");

            void WarnOfDifferences(string advice) => WarnIfItSeparates(graph, column, valueOf, advice);

            switch (column.Kind)
            {
                case Kind.Status:
                    WarnOfVoid(value => Void().IsMatch(value));
                    break;
                case Kind.On:
                    WarnOfVoid(ValueWords.IsNo);
                    break;
                case Kind.Off:
                    WarnOfVoid(ValueWords.IsYes);
                    break;
                case Kind.Protocol when timeline.Axis == TimelineAxis.Number:
                case Kind.Network when !isTime:
                case Kind.Week when isUndated && !values.Any(value => WeekList().IsMatch(value)):
                    WarnOfDifferences(values.Any(ValueWords.IsAll)
                        ? RowLabels.AdviceOnAll(property, values)
                        : $"To keep them apart, use -GroupBy {name}.");
                    break;
                case Kind.Week when isUndated:
                    WarnOfDifferences($"To compare only rows that share a week, use -Resource {{ {property} "
                        + "-split '[,;]' | ForEach-Object { $first, $last = [int[]] ($_ -split '-'); "
                        + "$first..($last ?? $first) } }.");
                    break;
                case Kind.Day when hasNoDays && timeline.Rules.Period == 0 && values.Any(IsDay):
                    WarnOfDifferences($"To give each time its day, use -Date {name}.");
                    break;
                case Kind.Day when timeline.HasWeekdays && layout.Grid is not null && values.Any(IsDay):
                    WarnOfDifferences($"If it tells the weeks apart, use -GroupBy {name}.");
                    break;
                case Kind.Day when timeline.HasWeekdays && ColumnNames.KeyOf(column.Name) is "startdate" or "enddate":
                    WarnOfDifferences("To follow the dates of each term, give neither -Repeat nor -Date.");
                    break;
                case Kind.Day when timeline.Axis == TimelineAxis.Date:
                    WarnOfValues(graph, column, valueOf, value =>
                        Weekdays.ReadList(value, layout.Options.Culture) is [_, _, ..]
                        && value.Length > 1, _ => $"If the rows repeat on those days, use -Recurrence {name}.");
                    break;
                case Kind.Repeat or Kind.Schedule when isTime:
                    bool Repeats(string value) => column.Kind == Kind.Repeat
                        ? !SeriesReader.IsOnce(value)
                        : SeriesReader.IsCron(value) || RepeatWord().IsMatch(value);

                    WarnOfValues(graph, column, valueOf, Repeats, found =>
                        found.All(value => layout.Row.Series.Read(value).Fault is null)
                            ? $"If the rows repeat, use -Recurrence {name}."
                            : "If the rows repeat, give -Recurrence a script block that says how, such as "
                                + "{ 'FREQ=WEEKLY;INTERVAL=2' }.");
                    break;
            }
        }
    }

    private bool IsDay(string value) => value.Length > 0 && (DateReader.Accepts(value, layout.Options.Culture)
        || Weekdays.ReadList(value, layout.Options.Culture) is not null);

    private static Kind? KindOf(string name) => Names().Match(ColumnNames.KeyOf(name)) is { Success: true } match
        ? Enum.GetValues<Kind>().First(kind => match.Groups[kind.ToString()].Success)
        : null;

    private static string Quoted(string text) => $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";

    private void WarnOfValues(
        Graph graph, Watched column, int[] valueOf, Func<string, bool> matters, Func<string[], string> advice)
    {
        HashSet<int> found = [.. valueOf.Distinct().Where(value => matters(column.Values[value]))];
        string[] values = [.. found.Take(MaxValuesShown).Select(value => column.Values[value])];
        int[] vertices = [.. Enumerable.Range(0, valueOf.Length).Where(v => found.Contains(valueOf[v]))
            .DistinctBy(graph.Timeline!.RowOf)];
        rows.Warn(
            $"'{column.Name}' was not used, although it says "
                + Wording.List([.. values.Select(value => Excerpt.Of(value))], conjunction: "or"),
            LazyList.Of(vertices.Length, i => rows.Describe(
                rows.NumberOfRow(graph.Timeline.RowOf(vertices[i])), graph.VertexTable.NameOf(vertices[i]))),
            advice(values));
    }

    private void WarnIfItSeparates(Graph graph, Watched column, int[] valueOf, string advice)
    {
        if (graph.EdgeCount == 0 || column.Values.Count < 2)
        {
            return;
        }

        // A row that stands for all values does clash with the others, so it tells nothing.
        int[] plain = [.. Enumerable.Range(0, valueOf.Length).Where(v => !ValueWords.IsAll(column.Values[valueOf[v]]))];
        Timeline timeline = graph.Timeline!.Pick(plain);
        Dictionary<(int, int), int> numbers = [];
        int[] groups = [.. plain.Select((v, i) => (timeline.Rules.GroupOf?[i] ?? 0, valueOf[v]))
            .Select(key => numbers.TryGetValue(key, out int group) ? group : numbers[key] = numbers.Count)];
        long Clashes(ClashRules rules) => ClashGraph.Of(timeline with { Rules = rules }, rows.Context.Token).EdgeCount;
        long across = Clashes(timeline.Rules) - Clashes(timeline.Rules with { GroupOf = groups });
        if (across > 0)
        {
            rows.Warn($"'{column.Name}' was not used, and in {Wording.Count(across, "clash", "clashes")} the two rows "
                + $"differ in it. {advice}");
        }
    }

    [GeneratedRegex(
        """
        ^(?:(?<Status>.*status|.*state|approval|decision)
          | (?<On>(is)?(enabled|active))
          | (?<Off>(is)?(cancell?ed|deleted|disabled|suspended))
          | (?<Protocol>.*proto(col)?|chr|chrom|chromosome|seqname)
          | (?<Network>vrf.*|rout(e|ing)(table|domain|instance)(id|name)?)
          | (?<Week>.*weeks|(teaching)?week(pattern|type|number|no|of|start.*|begin.*|commenc.*|ending)?
                |term|semester)
          | (?<Repeat>(?!.*id$)((is)?recur.*|repeat.*|rrule|cron.*|frequency))
          | (?<Schedule>.*schedule|.*pattern|cadence)
          | (?<Day>.*(date|day|days|datum)))$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Names();

    [GeneratedRegex(
        @"\b(cancel(l?ed)?|denied|rejected|declined|refused|withdrawn|revoked|deleted|void(ed)?|disabled|suspended|"
            + @"postponed|not approved|storniert|abgelehnt|abgesagt)\b",
        AnyCase)]
    private static partial Regex Void();

    [GeneratedRegex(@"\b(every|each|(hour|dai|night|week|month|year)ly|(mon|tues|wednes|thurs|fri|satur|sun)days?)\b",
        AnyCase)]
    private static partial Regex RepeatWord();

    [GeneratedRegex(@"^[0-9]{1,2}(\s*[-,;]\s*[0-9]{1,2})+$")]
    private static partial Regex WeekList();

    private sealed record Watched(int Column, string Name, Kind Kind)
    {
        public NameCollector Values { get; } = new(ignoresCase: true);

        /// <summary>The value of each input row.</summary>
        public GrowingColumn<int> ValueOf { get; } = new(0);
    }
}
