using System.Globalization;
using System.Management.Automation;
using ChordalTools.Model;

namespace ChordalTools.Commands.Binding;

/// <summary>Takes values out of PowerShell's wrappers.</summary>
internal static class PSValues
{
    /// <summary>
    /// The .NET object inside a PSObject. A custom object stays wrapped, because its properties live in the wrapper.
    /// </summary>
    public static object? Unwrap(object? value) =>
        value is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : StoredRow.Resolve(value);

    /// <summary>Unwraps a length of time. PowerShell reads 1d as a decimal, but remembers how it was typed.</summary>
    public static object? AsTyped(object? argument) =>
        argument is PSObject { BaseObject: decimal } typed && typed.ToString() is [.., 'd' or 'D'] text
            ? text
            : Unwrap(argument);

    /// <summary>The value as a name, the same in every culture; empty for null.</summary>
    public static string ToText(object? value) => Unwrap(value) switch
    {
        null or DBNull => "",
        string text => text,
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
        var other => other.ToString() ?? "",
    };
}
