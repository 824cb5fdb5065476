using System.Collections;
using System.Management.Automation;

namespace ChordalTools.Commands.Binding;

/// <summary>Reads one value from each of the user's objects: a property or key by name, or the result of a script block.</summary>
internal sealed class Column
{
    private readonly string? _name;
    private readonly ScriptBlock? _script;

    /// <summary>The column that a parameter's argument, a name or a script block, stands for.</summary>
    public Column(object argument)
    {
        _script = PSValues.Unwrap(argument) as ScriptBlock;
        _name = _script is null ? PSValues.ToText(argument) : null;
    }

    /// <summary>The first of the usual names that the object has, in any letter case; null where it has none.</summary>
    public static Column? FindUsual(object item, params string[] usualNames) =>
        usualNames.Select(name => new Column(name)).FirstOrDefault(column => column.TryRead(item, out _));

    /// <summary>The object's property or key names, for error messages.</summary>
    public static IReadOnlyList<string> NamesOf(object item) => PSValues.Unwrap(item) is IDictionary table
        ? [.. table.Keys.Cast<object>().Select(PSValues.ToText)]
        : [.. PSObject.AsPSObject(item).Properties.Select(property => property.Name)];

    /// <summary>False where the object has no such property. Only for the pipeline's thread.</summary>
    public bool TryRead(object item, out object? value)
    {
        value = null;
        if (_script is not null)
        {
            value = Evaluate(_script, item);
            return true;
        }

        if (PSValues.Unwrap(item) is IDictionary table)
        {
            object? key = table.Keys.Cast<object>().FirstOrDefault(key => Matches(PSValues.ToText(key)));
            value = key is null ? null : PSValues.Unwrap(table[key]);
            return key is not null;
        }

        PSMemberInfoCollection<PSPropertyInfo> properties = PSObject.AsPSObject(item).Properties;
        PSPropertyInfo? property = (_name is { Length: > 0 } ? properties[_name] : null) ?? properties.FirstOrDefault(other => Matches(other.Name));
        try
        {
            value = PSValues.Unwrap(property?.Value);
        }
        catch (GetValueException error)
        {
            throw Failed($"Reading the property '{_name}'", item, error);
        }

        return property is not null;
    }

    public override string ToString() => _name ?? $"{{{_script}}}";

    private static object? Evaluate(ScriptBlock script, object item)
    {
        try
        {
            var output = script.InvokeWithContext(null, [new PSVariable("_", item)]);
            return output.Count switch
            {
                0 => null,
                1 => PSValues.Unwrap(output[0]),
                _ => output.Select(PSValues.Unwrap).ToArray(),
            };
        }
        catch (RuntimeException error) when (error is not PipelineStoppedException)
        {
            throw Failed($"The script block {{{script}}}", item, error);
        }
    }

    private static ChordalToolsException Failed(string action, object item, Exception cause) =>
        new("ColumnFailed", ErrorKind.InvalidData, $"{action} failed: {cause.Message}", item, cause);

    private bool Matches(string name) => name.AsSpan().Trim().Equals(_name, StringComparison.OrdinalIgnoreCase);
}
