using System.Collections;
using System.Collections.Specialized;
using System.Management.Automation;
using ChordalTools.Commands.Binding;

namespace ChordalTools.Commands.Input.Intervals;

/// <summary>One piped object and its position.</summary>
internal readonly record struct PipedRow(object Item, int Number)
{
    /// <summary>The object to read values from.</summary>
    public object Values { get; private init; } = Item;

    /// <summary>What the script blocks gave, where they have run already.</summary>
    public Dictionary<Column, object?>? Results { get; private init; }

    /// <summary>Whether the row will read the same later on.</summary>
    public bool IsSafe { get; private init; }

    /// <summary>
    /// The row as it is now. A script block may use a pipeline variable, and a producer may refill one object.
    /// </summary>
    public static PipedRow Held(object item, int number, Column[] scripts)
    {
        object? copy = PSValues.Unwrap(item) switch
        {
            PSObject { BaseObject: PSCustomObject } custom => custom.Copy(),
            Hashtable table => table.Clone(),
            OrderedDictionary table => CopyOf(table),
            System.Data.DataRow => item,
            _ => null,
        };
        return new(item, number)
        {
            Values = copy ?? item,
            IsSafe = copy is not null,
            Results = scripts.ToDictionary(
                script => script, script => script.TryRead(item, out object? value) ? value : null),
        };
    }

    private static OrderedDictionary CopyOf(OrderedDictionary table)
    {
        var copy = new OrderedDictionary(StringComparer.OrdinalIgnoreCase);
        foreach (DictionaryEntry entry in table)
        {
            copy[entry.Key] = entry.Value;
        }

        return copy;
    }
}
