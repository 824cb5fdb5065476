using ChordalTools.Formats.Input.Documents;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input.Tables;

/// <summary>
/// The objects of a JSON or YAML list as rows. A nested value has a column of its own, such as start.dateTime, and
/// the values within a list make one cell.
/// </summary>
internal sealed class DataRows : RowSource
{
    private readonly GraphSource _source;
    private readonly DataNode[] _items;
    private readonly Field _root = new("");
    private readonly List<Field> _columns = [];
    private readonly Stack<(DataNode Node, Field Field)> _pending = new();
    private int _next;

    public DataRows(GraphSource source, DataNode[] items)
        : base(RowOrigin.OfDocument(source.Path, [.. items.Select(item => item.Line)]))
    {
        (_source, _items) = (source, items);
        Array.ForEach(items, Spread);

        // What is null in one object and has members in another is no column itself.
        _columns.RemoveAll(field => field.Members.Count > 0 && !field.HasHadValue);
        ImpliedNames = [.. _columns.Select(field => field.Path)];
    }

    public static DataRows Open(GraphSource source, GraphFormat format)
    {
        DocumentFormats.RefuseFence(source);
        DataNode[] documents = format == GraphFormat.Json ? [JsonTree.Parse(source)] : [.. YamlTree.Parse(source)];
        WarnOfFurtherPages(documents.LastOrDefault(), source);
        return new(source, [.. documents.SelectMany(document => RecordLists.ItemsOf(document, source.Options))]);
    }

    public override bool Read(Row row)
    {
        while (_next < _items.Length)
        {
            Spread(_items[_next++]);
            row.Start(_next);
            foreach (Field field in _columns)
            {
                row.Add(field.Values is [var only] ? only : string.Join(CellText.Joint, field.Values), field.Kind);
            }

            if (row.Extent > 0)
            {
                return true;
            }
        }

        return false;
    }

    public override void Dispose()
    {
    }

    // Of several pages in one file, only the last must not point to another.
    private static void WarnOfFurtherPages(DataNode document, GraphSource source)
    {
        DataNode page = document.Kind == DataKind.List ? document.Items.LastOrDefault() : document;
        if (page.Entries.Any(entry => entry.Value.Kind == DataKind.List) && Array.Find(NextPage.Keys,
            key => (page.Find(key) ?? page.Find("metadata")?.Find(key))?.Text is [_, ..]) is { } found)
        {
            source.Context.Warn(NextPage.Warning(source.Path, found));
        }
    }

    /// <summary>Gives each column its values in this item, and makes the columns that are new.</summary>
    private void Spread(DataNode item)
    {
        _source.Context.Token.ThrowIfCancellationRequested();
        if (item.Kind is DataKind.Scalar or DataKind.List)
        {
            throw _source.Malformed(item.Line, "expected an object for each row, with a name for each of its values.");
        }

        foreach (Field column in _columns)
        {
            column.Values.Clear();
            column.Kind = CellKind.Null;
        }

        _pending.Push((item, _root));
        while (_pending.TryPop(out (DataNode Node, Field Field) next))
        {
            (DataNode node, Field field) = next;
            DataNode[] parts = node.Items;
            bool isMap = node.Kind == DataKind.Map;
            for (int i = parts.Length - 1; i >= 0; i -= isMap ? 2 : 1)
            {
                _pending.Push((parts[i], isMap ? field.Member(parts[i - 1].Text ?? "") : field));
            }

            if (parts.Length == 0 && field != _root)
            {
                Take(node, field);
            }
        }
    }

    private void Take(DataNode value, Field field)
    {
        if (!field.IsColumn)
        {
            field.IsColumn = true;
            _columns.Add(_columns.Count < MaxColumns ? field : throw TooWide(_source, value.Line));
        }

        if (value.Kind == DataKind.Scalar)
        {
            field.Values.Add(Row.Trim(value.Text) is var text && text.Length < value.Text!.Length
                ? text.ToString()
                : value.Text!);
            (field.Kind, field.HasHadValue) = (value.Type, true);
        }
        else if (value.IsCollection && field.Values.Count == 0)
        {
            field.Kind = CellKind.Text;
        }
    }

    private sealed class Field(string path)
    {
        public string Path => path;

        public Dictionary<string, Field> Members { get; } = new(StringComparer.OrdinalIgnoreCase);

        public List<string> Values { get; } = [];

        public CellKind Kind { get => Values.Count > 1 ? CellKind.List : field; set; }

        public bool IsColumn { get; set; }

        public bool HasHadValue { get; set; }

        public Field Member(string name) => Members.GetValueOrDefault(name)
            ?? (Members[name] = new(path.Length == 0 ? name : path + CellText.Joint + name));
    }
}
