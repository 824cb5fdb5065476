using ChordalTools.Graphs;
using ChordalTools.Input.Intersections;
using ChordalTools.Input.Tables;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// Numbers the values that decide which rows compete: their groups, their resources and their -Across column.
/// </summary>
internal sealed class RowLabels(bool ignoresCase)
{
    private const int MaxValuesListed = 30;

    private readonly NameCollector _groupKeys = new(ignoresCase);
    private readonly List<string> _groupLabels = [];
    private readonly List<string[]> _groupValues = [];
    private readonly List<int> _groups = [];
    private readonly NameCollector _sideNames = new(ignoresCase);
    private readonly List<int> _sides = [];
    private readonly List<(NameCollector Values, List<int> Numbers)> _columns = [];
    private readonly List<(int Column, int Value)> _resources = [];
    private readonly List<int> _lastUsers = [];
    private readonly List<int> _starts = [0];
    private readonly List<int> _used = [];

    public string? AcrossColumn { get; set; }

    public string[] GroupColumns { get; set; } = [];

    public string[] ResourceColumns { get; set; } = [];

    /// <summary>Each row's group as it is shown; null without groups.</summary>
    public string[]? Groups => _groups.Count == 0 ? null : [.. _groups.Select(group => _groupLabels[group])];

    /// <summary>How to make a value such as Any meet all the others of its column.</summary>
    public static string AdviceOnAll(string property, IEnumerable<string> values)
    {
        static string List(IEnumerable<string> some) => string.Join(", ", some.Take(MaxValuesListed)
            .Select(value => $"'{value.Replace("'", "''", StringComparison.Ordinal)}'"));

        ILookup<bool, string> byAll = values.Where(value => value.Length > 0).Distinct().ToLookup(ValueWords.IsAll);
        return $"To let only {List(byAll[true])} meet all values, use -Resource {{ {property} -in {List(byAll[true])} "
            + $"? ({List(byAll[false])}) : {property} }}.";
    }

    public void AddGroup(string[] values)
    {
        if (values.Length == 0)
        {
            return;
        }

        // Quoting keeps ("a, b", "c") apart from ("a", "b, c").
        int group = _groupKeys.Add(values.Length == 1
            ? values[0].Trim()
            : string.Join(", ", values.Select(value => $"\"{value.Trim().Replace("\"", "\"\"")}\"")));
        if (group == _groupLabels.Count)
        {
            _groupValues.Add(values);
            _groupLabels.Add(string.Join(" / ", values.Select(value => value.Trim())));
        }

        _groups.Add(group);
    }

    public void AddSide(string value) => _sides.Add(_sideNames.Add(value.Trim()));

    /// <summary>Adds a value of one of the <see cref="ResourceColumns"/> to the next row, unless it is empty.</summary>
    public void AddResource(int column, ReadOnlySpan<char> name)
    {
        while (column >= _columns.Count)
        {
            _columns.Add((new(ignoresCase), []));
        }

        if (name.IsEmpty)
        {
            return;
        }

        (NameCollector values, List<int> numbers) = _columns[column];
        int value = values.Add(name);
        if (value == numbers.Count)
        {
            numbers.Add(_resources.Count);
            _resources.Add((column, value));
            _lastUsers.Add(0);
        }

        if (_lastUsers[numbers[value]] != _starts.Count)
        {
            _lastUsers[numbers[value]] = _starts.Count;
            _used.Add(numbers[value]);
        }
    }

    public void EndResources() => _starts.Add(_used.Count);

    public ClashRules ToRules(IntervalRows rows, IntervalOptions options)
    {
        _groupKeys.WarnOfMergedSpellings("group", rows.Context);
        _sideNames.WarnOfMergedSpellings("value of -Across", rows.Context);
        _columns.ForEach(column => column.Values.WarnOfMergedSpellings("resource", rows.Context));
        if (_sideNames.Count == 1 && rows.Count > 1)
        {
            rows.Warn($"All rows have the same value for -Across {AcrossColumn}, so none can clash.");
        }

        for (int i = 0; i < GroupColumns.Length; i++)
        {
            WarnOfAll(GroupColumns[i], _groupValues.Select(values => values[i]), "-GroupBy", rows);
        }

        for (int i = 0; i < _columns.Count && i < ResourceColumns.Length; i++)
        {
            WarnOfAll(ResourceColumns[i], _columns[i].Values.ToArray(), "-Resource", rows);
        }

        Resources? resources = ResourceColumns.Length == 0 ? null : new(
            ResourceColumns,
            [.. _resources.Select(resource => _columns[resource.Column].Values[resource.Value])],
            [.. _resources.Select(resource => resource.Column)],
            [.. _starts],
            [.. _used]);
        if (resources is not null)
        {
            WarnOfDoubtful(resources, rows, options);
        }

        return new()
        {
            GroupOf = _groupKeys.Count > 1 ? [.. _groups] : null,
            Resources = resources,
            Across = AcrossColumn is null ? null : new(AcrossColumn, _sideNames.ToArray(), [.. _sides]),
        };
    }

    private static void WarnOfAll(string column, IEnumerable<string> values, string parameter, IntervalRows rows)
    {
        if (column is not ['{', ..] && values.FirstOrDefault(ValueWords.IsAll) is { } all
            && values.Any(value => value.Length > 0 && !ValueWords.IsAll(value)))
        {
            rows.Warn($"{column} {Excerpt.Of(all)} counts as one more value of {parameter}, so its rows meet no "
                + $"others. {AdviceOnAll($"$_.'{column}'", values)[..^1]} in place of {parameter} '{column}'.");
        }
    }

    private void WarnOfDoubtful(Resources resources, IntervalRows rows, IntervalOptions options)
    {
        string[] names = resources.Names;
        string Describe(int resource) =>
            $"{ResourceColumns[resources.ColumnOf[resource]]} {Excerpt.Of(names[resource])}";

        // A comma may also stand within a name, as in 'Lee, Ann'. It makes a list where a part is a value by itself.
        static bool IsList(string value, NameCollector values) => value.Contains(';') || (value.Contains(',')
            && value.Split(',', StringSplitOptions.TrimEntries).Any(part => values.Find(part) >= 0));

        static (string, string)? ListIn(NameCollector values) => UnsplitList.Find(values)
            ?? (Array.Find(values.ToArray(), value => IsList(value, values)) is { } list
                ? (list, list.Contains(';') ? "';'" : "','")
                : null);

        bool IsElsewhere(int resource) => names[resource].Any(char.IsLetter) && _columns
            .Take(resources.ColumnOf[resource]).Any(column => column.Values.Find(names[resource]) >= 0);

        static bool IsPlaceholder(string name) => !ValueWords.IsAll(name) && (name is "0" or "00" or "000"
            || name.Equals("unassigned", StringComparison.OrdinalIgnoreCase) || ValueWords.IsUnknown(name)
            || Placeholders.IsLikely(name));

        int Find(Func<int, bool> test) => Enumerable.Range(0, names.Length).FirstOrDefault(test, -1);

        for (int i = 0; i < _columns.Count && options.Separators is null; i++)
        {
            if (ListIn(_columns[i].Values) is var (list, separator))
            {
                rows.Warn($"{ResourceColumns[i]} {Excerpt.Of(list)} counts as one resource. If it is a list, give "
                    + $"-Separator {separator}.");
            }
        }

        if (Find(resource => IsPlaceholder(names[resource]) && _used.Count(used => used == resource) > 1)
            is >= 0 and var unknown)
        {
            rows.Warn($"{Describe(unknown)} looks like a placeholder, but counts as a resource that rows share. "
                + $"To leave it out, use -IgnoreValue '{names[unknown].Replace("?", "`?").Replace("*", "`*")}'.");
        }

        if (Find(resource => IsElsewhere(resource) && !ValueWords.IsUnknown(names[resource])) is >= 0 and var twice)
        {
            rows.Warn(
                $"{Describe(twice)} also stands in another column, where it counts as another resource. To pool the "
                + $"columns, use one script block: -Resource {{ "
                + $"{string.Join(", ", ResourceColumns.Select(name => $"$_.'{name}'"))} }}.");
        }
    }
}
