using System.ComponentModel;
using System.Management.Automation;
using System.Reflection;
using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Input;

namespace ChordalTools.Commands;

/// <summary>
/// Gives a property bag the text "Name=a; Room=Hall", which Export-Csv writes where the bag is the value of a cell. A
/// copy would not do, since scripts compare and change these rows. It is public only because PowerShell calls it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ReadableRows
{
    private static readonly MethodInfo s_text = typeof(ReadableRows).GetMethod(nameof(TextOf))!;

    /// <summary>The row's columns and values.</summary>
    public static string TextOf(PSObject row)
    {
        (string[] names, object?[] values) = PlanRows.DataOf(row);

        // A bag within a bag is left out, since it may lead back to this one.
        return string.Join("; ", names.Zip(values, (name, value) => $"{name}=" + string.Join(
            ", ",
            CellValues.ItemsOf(PSValues.Unwrap(value))
                .Select(item => item is PSObject ? "..." : PSValues.ToText(item)))));
    }

    internal static object? MakeReadable(object? row)
    {
        if (row is PSObject { BaseObject: PSCustomObject } bag && bag.Methods[nameof(ToString)] is PSMethod)
        {
            bag.Methods.Add(new PSCodeMethod(nameof(ToString), s_text));
        }

        return row;
    }
}
