using System.Collections;
using System.Management.Automation;
using System.Numerics;
using ChordalTools.Commands.Binding;
using ChordalTools.Input;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Commands.Input;

/// <summary>Converts between PowerShell's values and the cells of a row.</summary>
internal static class CellValues
{
    private static readonly string[] s_roleNames = Enum.GetNames<ColumnRole>();

    /// <summary>The column of a parameter that takes only one.</summary>
    public static Column OneColumn(object argument, string parameter) =>
        IsList(PSValues.Unwrap(argument)) ? throw InputErrors.SeveralColumns(parameter) : new(argument);

    /// <summary>The choice that a column stands for, in the terms of the readers.</summary>
    public static ColumnChoice ChoiceOf(Column column) => !column.IsScript ? new(column.ToString()) : new(Name: null)
    {
        Script = column.ToString(),
        Calculate = (item, row) =>
        {
            column.TryRead(item, out object? value);
            AddAny(row, value);
        },
    };

    public static bool IsList(object? value) =>
        value is IEnumerable and not (string or byte[] or IDictionary or System.Xml.XmlNode);

    /// <summary>The unwrapped items of a list, one null for an empty list, or else the value itself.</summary>
    public static IEnumerable<object?> ItemsOf(object? value) =>
        IsList(value) ? ((IEnumerable)value!).Cast<object?>().Select(PSValues.Unwrap).DefaultIfEmpty() : [value];

    /// <summary>Adds an unwrapped value to the row.</summary>
    public static void Add(Row row, object? value, ColumnRole role) => Add(row, value, s_roleNames[(int)role]);

    public static void Add(Row row, object? value, string parameter)
    {
        if (value is not string && IsList(value))
        {
            value = ItemsOf(value).Take(2).ToArray() is [var only] ? only : throw InputErrors.SeveralValues(parameter);
        }

        AddAny(row, value);
    }

    /// <summary>Adds an unwrapped value that may be a list, or lists within a list as { $_.A, $_.B } gives.</summary>
    public static void AddAny(Row row, object? value)
    {
        if (value is null or string)
        {
            row.AddCalculated(Row.Trim((string?)value), CellKind.Text, value);
            return;
        }

        if (IsList(value))
        {
            object?[] items = [.. ItemsOf(value).SelectMany(ItemsOf)];
            if (items.Length > 1)
            {
                row.AddCalculated(string.Join(CellText.Joint, items.Select(TextOf)), CellKind.List, items);
                return;
            }

            value = items[0];
        }

        bool isNumber = value is decimal or double or float or int or long or BigInteger;
        row.AddCalculated(Row.Trim(TextOf(value)), isNumber ? CellKind.Number : CellKind.Text, value);
    }

    /// <summary>
    /// The columns of any InputObject, in order. A file's cells keep their types unless they were changed.
    /// </summary>
    public static (string[] Names, object?[] Values) ColumnsOf(object? inputObject)
    {
        if (inputObject is StoredRow { IsUnseen: true } unseen)
        {
            return (unseen.Names, unseen.Values);
        }

        if (PSValues.Unwrap(inputObject) is not { } item || PipedRows.IsPlain(item))
        {
            return ([], []);
        }

        if (inputObject is not StoredRow stored)
        {
            return CustomObjects.TryRead(item) ?? ReadEach(Column.NamesOf(item));
        }

        (string[] names, object?[] values) = (AreNested(stored.Paths) ? null : CustomObjects.TryRead(item))
            ?? ReadEach(Column.NamesOf(item).SelectMany(NestedIn));
        (string[] cells, object?[] typed) = (stored.Cells, stored.Values);
        return (names, [.. values.Select((value, i) =>
            Array.IndexOf(stored.Names, names[i]) is >= 0 and var cell && cells[cell].Equals(value)
                ? typed[cell]
                : value)]);

        (string[], object?[]) ReadEach(IEnumerable<string> some)
        {
            string[] all = [.. some];
            return (all, Array.ConvertAll(all, Read));
        }

        object? Read(string name)
        {
            try
            {
                return new Column(name).TryRead(item, out object? value) ? value : null;
            }
            catch (ChordalToolsException)
            {
                // Live objects have properties that cannot be read, such as the exit code of a running process.
                return null;
            }
        }

        IEnumerable<string> NestedIn(string name) => stored.Paths
            .Where(path => path == name || path.StartsWith(name + CellText.Joint, StringComparison.Ordinal))
            .Select(CellText.ShowName).DefaultIfEmpty(name);
    }

    /// <summary>An unwrapped value as a name. An object that has no text of its own goes by its Name or Id.</summary>
    public static string TextOf(object? value)
    {
        // A directory gives ids and certificates as bytes, which are one value.
        string text = value is byte[] bytes ? Convert.ToHexString(bytes) : PSValues.ToText(value);
        if (value is null or string or ValueType
            || !(value is PSObject || text.StartsWith(value.GetType().ToString(), StringComparison.Ordinal)))
        {
            return text;
        }

        return Column.FindUsual(value, "Name", "Id")?.TryRead(value, out object? name) == true
            ? PSValues.ToText(name)
            : throw InputErrors.Nameless(value);
    }

    /// <summary>
    /// A file's row as Import-Csv would give it, or with nested values and lists as ConvertFrom-Json would.
    /// </summary>
    public static object ToObject(string[] paths, object?[] cells)
    {
        var row = new PSObject();
        bool isNested = AreNested(paths);
        for (int column = 0; column < paths.Length; column++)
        {
            (PSObject owner, string name, object? cell) = (row, paths[column], cells[column]);
            while (name.IndexOf(CellText.Joint) is > 0 and var end && Inner(owner, name[..end]) is { } inner)
            {
                (owner, name) = (inner, name[(end + 1)..]);
            }

            name = IsReserved(name) ? $"{name}_{column + 1}" : CellText.ShowName(name);
            object? value = cell is string text && text.Contains(CellText.Joint) ? text.Split(CellText.Joint) : cell;
            bool isTaken = isNested && owner.Properties[name] is not null;
            owner.Properties.Add(
                new PSNoteProperty(isTaken ? $"{name}_{column + 1}" : name, value), preValidated: true);
        }

        if (isNested && Array.IndexOf(cells, null) >= 0)
        {
            NullEmptyMembers(row);
        }

        return row;
    }

    public static bool IsReserved(string name) => name is [] or ['p' or 'P', 's' or 'S', ..]
        && name.ToLowerInvariant() is "" or "psobject" or "psbase" or "psadapted" or "psextended" or "pstypenames";

    private static bool AreNested(string[] paths) => Array.Exists(paths, path => path.Contains(CellText.Joint));

    // An object that is null in this row has members only because other rows have them.
    private static void NullEmptyMembers(PSObject owner)
    {
        foreach (PSPropertyInfo member in owner.Properties)
        {
            if (member.Value is PSObject inner)
            {
                NullEmptyMembers(inner);
                member.Value = inner.Properties.All(property => property.Value is null) ? null : inner;
            }
        }
    }

    // Null where the name is in use for a value.
    private static PSObject? Inner(PSObject owner, string name)
    {
        if (owner.Properties[name] is null && !IsReserved(name))
        {
            owner.Properties.Add(new PSNoteProperty(name, new PSObject()), preValidated: true);
        }

        return owner.Properties[name]?.Value as PSObject;
    }
}
