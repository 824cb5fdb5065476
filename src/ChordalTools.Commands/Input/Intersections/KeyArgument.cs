using System.Collections;
using ChordalTools.Commands.Binding;
using ChordalTools.Input;
using ChordalTools.Input.Intersections;
using ChordalTools.Input.Tables;

namespace ChordalTools.Commands.Input.Intersections;

/// <summary>One value of -Key: a column, a script block, or @{ Column; As; MaxEdits; Region; Name }.</summary>
internal sealed class KeyArgument
{
    private static readonly string[] s_entries = ["Column", "As", "MaxEdits", "Region", "Name"];

    public KeyArgument(object argument, int position, Lazy<IPhoneNumbers> phones)
    {
        IDictionary table = PSValues.Unwrap(argument) as IDictionary ?? new Hashtable();
        object? Entry(string name) => PSValues.Unwrap(table.Keys.Cast<object>()
            .Where(key => name.Equals(PSValues.ToText(key), StringComparison.OrdinalIgnoreCase))
            .Select(key => table[key]).FirstOrDefault());

        // Without Column it is a calculated property, which may have any other entries.
        object? columns = Entry("Column");
        bool isCalculated = columns is null && (table.Count == 0 || Column.HasExpression(table));
        if (!isCalculated && table.Keys.Cast<object>().Select(PSValues.ToText)
            .Except(s_entries, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
        {
            throw InputErrors.InvalidKey($"has the entry '{unknown}'. It takes {string.Join(", ", s_entries)}", table);
        }

        Columns = isCalculated ? [new(argument)]
            : CellValues.ItemsOf(columns).ToArray() is var items && !items.Any(item => item is null or "")
                ? Array.ConvertAll(items, item => new Column(item!))
            : throw InputErrors.NoKeyColumn(table);
        Choices = Array.ConvertAll(
            Columns, column => CellValues.ChoiceOf(column) with { Matches = isCalculated ? null : MatcherFor(column) });
        bool hasScript = Array.Exists(Columns, column => column.IsScript);
        Rule = new(PSValues.ToText(Entry("Name")) is [_, ..] label ? label : LabelFor(position))
        {
            As = ReadKind(Entry("As"), table),
            MaxEdits = PSValues.ToText(Entry("MaxEdits") ?? 0) is ['0' or '1' or '2'] edits
                ? edits[0] - '0'
                : throw InputErrors.InvalidKey("takes a MaxEdits of 0, 1 or 2", table),
            Region = Entry("Region") is { } region ? PSValues.ToText(region).ToUpperInvariant() : null,
            Columns = hasScript ? null : string.Join(", ", Columns.Select(one => $"'{$"{one}".Replace("'", "''")}'")),
        };
        if (Rule.Region is not null && (Rule.As != ValueKind.Phone || !phones.Value.IsRegion(Rule.Region)))
        {
            throw InputErrors.InvalidKey(
                Rule.As != ValueKind.Phone
                    ? "takes a Region only with As = 'Phone'"
                    : $"has the Region '{Rule.Region}'. Give a country's two letters of ISO 3166, such as GB, US or DE",
                table);
        }
    }

    public KeyRule Rule { get; }

    /// <summary>The columns whose values are pooled.</summary>
    public Column[] Columns { get; }

    /// <summary>The same columns in the terms of the readers.</summary>
    public ColumnChoice[] Choices { get; }

    private static ValueKind ReadKind(object? value, IDictionary table) =>
        Enum.GetValues<ValueKind>().Cast<ValueKind?>().FirstOrDefault(kind =>
            PSValues.ToText(value ?? ValueKind.Text).Equals(kind.ToString(), StringComparison.OrdinalIgnoreCase))
        ?? throw InputErrors.InvalidKey($"has As = '{PSValues.ToText(value)}'. Use Phone, Mail or Name", table);

    // Brackets alone are no wildcard, since headings have units in them.
    private static Func<string, bool>? MatcherFor(Column column) =>
        !column.IsScript && column.ToString().AsSpan().ContainsAny('*', '?')
            ? ValuePatterns.MatcherFor(column.ToString(), isCaseSensitive: false)
            : null;

    // A script block goes by the properties that it reads, never by its source.
    private string LabelFor(int position) =>
        string.Join('/', Columns.SelectMany(column => column.PropertiesRead).Distinct(StringComparer.OrdinalIgnoreCase))
            is [_, ..] label ? label : $"key {position}";
}
