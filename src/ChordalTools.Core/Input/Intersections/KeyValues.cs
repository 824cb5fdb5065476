using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Input.Tables;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Input.Intersections;

/// <summary>
/// The distinct values of one key as they are written, and their forms. A form is what is compared: the values
/// "+1 202 555 0101" and "+12025550101" of a phone key have one form. In a plain key each value is its own form.
/// </summary>
internal sealed class KeyValues(KeyRule rule, IntersectionOptions options)
{
    // What finding one form costs, in the simple steps that decide on threads.
    private const int StepsPerForm = 20;

    private readonly NameCollector _forms = new(!options.CaseSensitive);
    private string? _typeName;

    public KeyRule Rule => rule;

    /// <summary>Where a key is not plain, every spelling is kept, since a reason quotes them.</summary>
    public NameCollector Written => rule.IsPlain ? _forms : field ??= new(ignoresCase: false);

    public int FormCount => _forms.Count;

    /// <summary>Adds the number of each value in the cell to the list.</summary>
    public void Read(Row row, int cell, List<int> values)
    {
        // A type name may have the separator in it, and so may a value that the user ignores, such as N/A.
        if (options.Separators is null && row.KindOf(cell) != CellKind.List)
        {
            Add(row[cell], values);
        }
        else if (row.KindOf(cell) == CellKind.List || !IsLeftOut(row[cell]))
        {
            foreach (string item in row.ItemsAt(cell, options.Separators))
            {
                Add(item, values);
            }
        }
    }

    /// <summary>The form of each written value, or -1 for one that counts as empty.</summary>
    public int[] FindForms(CancellationToken token)
    {
        if (rule.IsPlain)
        {
            return Indexes.All(Written.Count);
        }

        string[] forms = Written.ToArray();
        int shares = Cores.WorthUsing((long)StepsPerForm * forms.Length);
        Cores.Run(shares, share =>
        {
            for (int value = share; value < forms.Length; value += shares)
            {
                token.ThrowIfCancellationRequested();
                forms[value] = FormOf(forms[value]);
            }
        });
        HashSet<int> ignored = [.. options.IgnoredValues.Select(FormOf).Append("").Select(_forms.Add)];
        return Array.ConvertAll(
            forms, form => _forms.Add(form) is var number && !ignored.Contains(number) ? number : -1);
    }

    /// <summary>The pairs among the given forms that are within the key's edits.</summary>
    public (int First, int Second, int Edits)[] FindNear(Func<int, bool> counts, CancellationToken token)
    {
        string[] TextsOf(int form)
        {
            string text = options.CaseSensitive ? _forms.MatchedAs(form) : _forms.MatchedAs(form).ToUpperInvariant();
            return !counts(form) ? [] : rule.As == ValueKind.Name ? ValueForms.WordOrders(text, rule.MaxEdits) : [text];
        }

        return rule.MaxEdits == 0
            ? []
            : new NearMatches(Enumerable.Range(0, FormCount).Select(TextsOf), rule.MaxEdits, token).Find();
    }

    public void WarnOfValues(WorkContext context)
    {
        if (rule.As == ValueKind.Text)
        {
            _forms.WarnOfMergedSpellings("value", context);
        }

        if (options.Separators is null && UnsplitList.Find(Written) is var (list, separator))
        {
            context.Warn(
                $"{rule.Label} has the value {Excerpt.Of(list)}. If that is a list, use -Separator {separator}.");
        }

        if (_typeName is not null)
        {
            context.Warn(
                $"{rule.Label} holds the name of a type, such as {Excerpt.Of(_typeName)}, where an export lost a list "
                + "or an object. That links nobody. To keep the values, pipe the objects themselves, or join each "
                + "list with -join ';' before the export and use -Separator ';'.");
        }
    }

    private string FormOf(string text) => rule.As switch
    {
        ValueKind.Phone => options.Phones!.Value.Normalize(text, rule.Region),
        ValueKind.Mail => ValueForms.OfMail(text),
        ValueKind.Name => ValueForms.OfName(text),
        _ => text,
    };

    private void Add(ReadOnlySpan<char> text, List<int> values)
    {
        if (!IsLeftOut(text))
        {
            values.Add(Written.Add(text));
        }
    }

    private bool IsLeftOut(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || options.IsIgnored?.Invoke(text.ToString()) == true)
        {
            return true;
        }

        bool isTypeName = Placeholders.IsTypeName(text);
        _typeName ??= isTypeName ? text.ToString() : null;
        return isTypeName;
    }
}
