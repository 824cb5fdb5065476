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
    private readonly (int First, int Second, int Edits)[][] _nearByKey = new (int, int, int)[options.Keys.Length][];
    private readonly List<(int Form, string Text, List<int> Rows)> _values = [];

    private IEnumerable<(int First, int Second, int Edits)> NearPairs => _nearByKey.SelectMany(pairs => pairs);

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
        bool[] isNear = new bool[holders.Count];
        Array.ForEach(near, pair => isNear[pair.First] = isNear[pair.Second] = true);
        int[] numberOf = new int[holders.Count];
        for (int form = 0; form < holders.Count; form++)
        {
            context.Token.ThrowIfCancellationRequested();
            if (holders[form].Length < 2 && !isNear[form])
            {
                continue;
            }

            int[] entries = holders[form].ToArray();
            int[] rows = Array.ConvertAll(entries, entry => vertexOfEntry[entry]);
            Array.Sort(rows);
            numberOf[form] = _kept.Count;
            (rows.Length > options.MaxShared ? _tooCommon : _kept)
                .Add(new(key, values.Written[valueOfEntry[entries[0]]], rows));
            if (rows.Length <= options.MaxShared)
            {
                _values.AddRange(entries.GroupBy(entry => valueOfEntry[entry], entry => vertexOfEntry[entry])
                    .Select(same => (numberOf[form], values.Written[same.Key], same.ToList())));
            }
        }

        foreach (ref (int First, int Second, int Edits) pair in near.AsSpan())
        {
            (pair.First, pair.Second) = (numberOf[pair.First], numberOf[pair.Second]);
        }

        _nearByKey[key] = near;
    }

    public SharedKeys ToSharedKeys() => new(
        Array.ConvertAll(options.Keys, key => key.Label),
        [.. _values.Select(value => _kept[value.Form].Key)],
        [.. _values.Select(value => value.Text)],
        IntLists.From(_values.Select(value => value.Rows)).Transpose(vertexCount))
    {
        Forms = _values.Count == _kept.Count ? null : [.. _values.Select(value => value.Form)],
        Near = [.. Enumerable.Range(1, NearPairs.Max(pair => (int?)pair.Edits) ?? 0).Select(NearBy)],
    };

    /// <summary>
    /// The sets of rows that all match under one key: those of a form, and those of two near forms together. They come
    /// key by key, numbered so that the key with the most members is last.
    /// </summary>
    public (IntLists SetsOf, int[] KeyOfSet) ListSets()
    {
        IEnumerable<(int[] Rows, int[] NearRows)> SetsOf(int key) =>
            _kept.Where(form => form.Key == key && form.Rows.Length > 1).Select(form => (form.Rows, Array.Empty<int>()))
                .Concat(_nearByKey[key].Select(pair => (_kept[pair.First].Rows, _kept[pair.Second].Rows)));

        int[] keys = Indexes.All(options.Keys.Length);
        long[] sizes =
            Array.ConvertAll(keys, key => SetsOf(key).Sum(set => (long)set.Rows.Length + set.NearRows.Length));
        Memory.Require(
            BytesPerMember * sizes.Sum(),
            "Finding the rows that match",
            "Allow fewer edits, or leave out common values with -MaxShared.");

        // A near match puts a row in many sets. The search for several matches never starts from the last key.
        int[] order = [.. keys.OrderBy(key => options.Keys[key].MaxEdits > 0 ? sizes[key] : 0)];
        int setCount = _kept.Count(form => form.Rows.Length > 1) + _nearByKey.Sum(pairs => pairs.Length), next = 0;
        int[] starts = new int[setCount + 1], members = new int[sizes.Sum()], rankOfSet = new int[setCount];
        for (int rank = 0; rank < order.Length; rank++)
        {
            context.Token.ThrowIfCancellationRequested();
            foreach ((int[] rows, int[] nearRows) in SetsOf(order[rank]))
            {
                rows.CopyTo(members, starts[next]);
                int end = starts[next] + rows.Length;
                foreach (int row in nearRows)
                {
                    if (Array.BinarySearch(rows, row) < 0)
                    {
                        members[end++] = row;
                    }
                }

                rankOfSet[next++] = rank;
                starts[next] = end;
            }
        }

        return (new IntLists(starts, members).Transpose(vertexCount), rankOfSet);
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
        int[] ends = new int[2 * NearPairs.Count(pair => pair.Edits == edits)];
        int next = 0;
        foreach ((int first, int second, _) in NearPairs.Where(pair => pair.Edits == edits))
        {
            ends[next++] = first;
            ends[next++] = second;
        }

        IntLists places = IntLists.GroupIndexes(ends, _kept.Count);
        foreach (ref int place in places.Items.AsSpan())
        {
            place = ends[place ^ 1];
        }

        return places;
    }

    private string List(List<Form> forms) => Wording.Sample(
        [
            .. forms.OrderByDescending(form => form.Rows.Length).Select(form =>
                $"{Excerpt.Of(form.Text)} ({options.Keys[form.Key].Label}, {Wording.Count(form.Rows.Length, "row")})"),
        ],
        MaxListed);

    /// <summary>A form with its first spelling, and the vertices that have it, ascending.</summary>
    private sealed record Form(int Key, string Text, int[] Rows);
}
