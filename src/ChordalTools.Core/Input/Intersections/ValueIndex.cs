using ChordalTools.Execution;
using ChordalTools.Input.Tables;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Input.Intersections;

/// <summary>
/// Keeps, key by key, the forms that link rows: those that several rows have or that are near another, and that no more
/// rows have than is allowed. It gives the sets of rows that match, and the values for reasons.
/// </summary>
internal sealed class ValueIndex(IntersectionOptions options, int vertexCount, WorkContext context)
{
    private const int MaxListed = 5;

    // What a member of a set costs by the time that its family is built.
    private const int BytesPerMember = 24;

    private readonly List<Form> _kept = [], _tooCommon = [];
    private readonly List<(int First, int Second, int Edits)> _near = [];
    private readonly List<(int Form, string Text, List<int> Rows)> _values = [];

    /// <summary>Adds the next key. Entry i says that a vertex has a written value.</summary>
    public void Add(int key, KeyValues values, List<int> vertexOfEntry, List<int> valueOfEntry)
    {
        int[] formOf = values.FindForms(context.Token);
        IntLists entriesOf = IntLists.GroupIndexes([.. valueOfEntry.Select(value => formOf[value])], values.FormCount);

        // A vertex that has a form twice keeps its first spelling.
        int[] lastFormOf = Indexes.Filled(vertexCount, -1);
        List<int> starts = [0], firstEntries = [];
        for (int form = 0; form < entriesOf.Count; form++)
        {
            foreach (int entry in entriesOf[form])
            {
                if (lastFormOf[vertexOfEntry[entry]] != form)
                {
                    lastFormOf[vertexOfEntry[entry]] = form;
                    firstEntries.Add(entry);
                }
            }

            starts.Add(firstEntries.Count);
        }

        var holders = new IntLists([.. starts], [.. firstEntries]);
        (int First, int Second, int Edits)[] near =
            values.FindNear(form => holders[form].Length is > 0 and var n && n <= options.MaxShared, context.Token);
        HashSet<int> nearForms = [.. near.Select(pair => pair.First), .. near.Select(pair => pair.Second)];
        int[] numberOf = new int[holders.Count];
        for (int form = 0; form < holders.Count; form++)
        {
            context.Token.ThrowIfCancellationRequested();
            if (holders[form].Length < 2 && !nearForms.Contains(form))
            {
                continue;
            }

            int[] entries = holders[form].ToArray();
            int[] rows = Array.ConvertAll(entries, entry => vertexOfEntry[entry]);
            numberOf[form] = _kept.Count;
            (rows.Length > options.MaxShared ? _tooCommon : _kept)
                .Add(new(key, values.Written[valueOfEntry[entries[0]]], rows));
            if (rows.Length <= options.MaxShared)
            {
                _values.AddRange(entries.GroupBy(entry => valueOfEntry[entry], entry => vertexOfEntry[entry])
                    .Select(same => (numberOf[form], values.Written[same.Key], same.ToList())));
            }
        }

        _near.AddRange(near.Select(pair => (numberOf[pair.First], numberOf[pair.Second], pair.Edits)));
    }

    public SharedKeys ToSharedKeys() => new(
        Array.ConvertAll(options.Keys, key => key.Label),
        [.. _values.Select(value => _kept[value.Form].Key)],
        [.. _values.Select(value => value.Text)],
        IntLists.From(_values.Select(value => value.Rows)).Transpose(vertexCount))
    {
        Forms = _values.Count == _kept.Count ? null : [.. _values.Select(value => value.Form)],
        Near = [.. Enumerable.Range(1, _near.Select(pair => pair.Edits).DefaultIfEmpty().Max()).Select(NearBy)],
    };

    /// <summary>
    /// The sets of rows that all match under one key: those of a form, and those of two near forms together. They come
    /// key by key, numbered so that the key with the most members is last.
    /// </summary>
    public (IntLists SetsOf, int[] KeyOfSet) ListSets()
    {
        (int Key, int[] Rows, int[] NearRows)[] sets =
        [
            .. _kept.Where(form => form.Rows.Length > 1).Select(form => (form.Key, form.Rows, Array.Empty<int>())),
            .. _near.Select(pair => (_kept[pair.First].Key, _kept[pair.First].Rows, _kept[pair.Second].Rows)),
        ];
        long[] members = new long[options.Keys.Length];
        Array.ForEach(sets, set => members[set.Key] += set.Rows.Length + set.NearRows.Length);
        Memory.Require(
            BytesPerMember * members.Sum(),
            "Finding the rows that match",
            "Allow fewer edits, or leave out common values with -MaxShared.");

        // A near match puts a row in many sets. The search for several matches never starts from the last key.
        int[] rankOf = Indexes.Positions(
            [.. Indexes.All(members.Length).OrderBy(key => options.Keys[key].MaxEdits > 0 ? members[key] : 0)],
            members.Length);
        sets = [.. sets.OrderBy(set => rankOf[set.Key])];
        return (
            IntLists.From(sets.Select(set => set.NearRows is [] ? set.Rows : set.Rows.Union(set.NearRows)))
                .Transpose(vertexCount),
            Array.ConvertAll(sets, set => rankOf[set.Key]));
    }

    public void WarnOfValues()
    {
        if (_tooCommon.Count > 0)
        {
            context.Warn(
                $"{Wording.Count(_tooCommon.Count, "value")} that more than {Wording.Count(options.MaxShared, "row")} "
                + $"share {(_tooCommon.Count == 1 ? "links" : "link")} nobody, because of -MaxShared: "
                + $"{List(_tooCommon)}.");
        }

        if (_kept.FindAll(form => form.Rows.Length > 1 && Placeholders.IsLikely(form.Text)) is [_, ..] doubtful)
        {
            IEnumerable<string> patterns = doubtful.OrderByDescending(form => form.Rows.Length).Take(MaxListed)
                .Select(form => $"'{form.Text.Replace("'", "''").Replace("*", "`*").Replace("?", "`?")}'").Distinct();
            context.Warn($"Rows share the value {List(doubtful)}. If that means that there is none, leave it out with "
                + $"-IgnoreValue {string.Join(", ", patterns)}.");
        }

        if (_kept.FindAll(form => Placeholders.IsRounded(form.Text)) is [_, ..] rounded)
        {
            context.Warn($"Rows share the value {List(rounded)}, which is how a spreadsheet rounds a long number. Save "
                + "that column as text, or leave such values out with -IgnoreValue '*E+*'.");
        }
    }

    private IntLists NearBy(int edits)
    {
        int[] ends =
            [.. _near.Where(pair => pair.Edits == edits).SelectMany(pair => new[] { pair.First, pair.Second })];
        IntLists places = IntLists.GroupIndexes(ends, _kept.Count);
        return new(places.Starts, Array.ConvertAll(places.Items, place => ends[place ^ 1]));
    }

    private string List(List<Form> forms) => Wording.Sample(
        [
            .. forms.OrderByDescending(form => form.Rows.Length).Select(form =>
                $"{Excerpt.Of(form.Text)} ({options.Keys[form.Key].Label}, {Wording.Count(form.Rows.Length, "row")})"),
        ],
        MaxListed);

    /// <summary>A form with its first spelling, and the vertices that have it.</summary>
    private sealed record Form(int Key, string Text, int[] Rows);
}
