using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using System.Xml;
using ChordalTools.Commands.Input;
using ChordalTools.Input;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Commands.Binding;

/// <summary>
/// Reads one value from each of the user's objects: a property or key by name, or the result of a script block.
/// </summary>
internal sealed class Column
{
    private readonly string? _name;
    private readonly ScriptBlock? _script;
    private string _spelling;
    private bool _hasRun;
    private bool _hasGivenValue;

    /// <summary>
    /// The column that a parameter's argument, a name or a script block, stands for. Either may be wrapped as @{
    /// Expression = ... }.
    /// </summary>
    public Column(object argument)
    {
        argument = PSValues.Unwrap(argument) is IDictionary table
            ? FindExpression(table) ?? throw InputErrors.NoExpression(table)
            : argument;
        _script = PSValues.Unwrap(argument) as ScriptBlock;
        _name = _script is null ? PSValues.ToText(argument) : null;
        _spelling = _name ?? "";
    }

    public bool IsScript => _script is not null;

    /// <summary>How -Verbose calls it.</summary>
    public string Description => IsScript ? "the script block" : $"column '{_name}'";

    /// <summary>Its name, or the properties that its script block reads from $_.</summary>
    public IEnumerable<string> PropertiesRead => _script is null ? [_name!] : _script.Ast
        .FindAll(_ => true, searchNestedScriptBlocks: false).OfType<MemberExpressionAst>()
        .Where(member => member is { Expression: VariableExpressionAst { VariablePath.UserPath: "_" or "PSItem" } }
            and not InvokeMemberExpressionAst)
        .Select(member => (member.Member as StringConstantExpressionAst)?.Value).OfType<string>()
        .Distinct(StringComparer.OrdinalIgnoreCase);

    public static bool HasExpression(IDictionary table) => FindExpression(table) is not null;

    /// <summary>The first of the usual names that the object has, in any letter case; null where it has none.</summary>
    public static Column? FindUsual(object item, params string[] usualNames) =>
        usualNames.Where(name => !IsTagName(item, name)).Select(name => new Column(name))
            .FirstOrDefault(column => column.TryRead(item, out _));

    /// <summary>
    /// The object's property or key names. Those of a hashtable are sorted, since its own order differs from run to
    /// run.
    /// </summary>
    public static IReadOnlyList<string> NamesOf(object item) => PSValues.Unwrap(item) switch
    {
        Hashtable table =>
            [.. table.Keys.Cast<object>().Select(PSValues.ToText).Order(StringComparer.OrdinalIgnoreCase)],
        IDictionary table => [.. table.Keys.Cast<object>().Select(PSValues.ToText)],
        _ => [.. Wrap(item).Properties.Select(property => property.Name)],
    };

    /// <summary>False where the object has no such property. Only for the pipeline's thread.</summary>
    public bool TryRead(object item, out object? value)
    {
        if (TryReadAsSpelt(item, out value))
        {
            return true;
        }

        // Listing the names is slow, so the spelling that is found is tried first on the next object.
        string[] names = [.. NamesOf(item)];
        int found = ColumnNames.IndexOf(names, _name!);
        if (found >= 0 && PSValues.Unwrap(item) is IDictionary table && !table.Contains(names[found]))
        {
            value =
                PSValues.Unwrap(table[table.Keys.Cast<object>().First(key => PSValues.ToText(key) == names[found])]);
            return true;
        }

        _spelling = found < 0 ? _spelling : names[found];
        return found >= 0 ? TryReadAsSpelt(item, out value) : TryReadNested(item, out value);
    }

    /// <summary>
    /// Like <see cref="TryRead"/>, but quick to fail: it does not look for the name with other spacing.
    /// </summary>
    public bool TryReadAsSpelt(object item, out object? value)
    {
        if (_script is not null)
        {
            value = Evaluate(_script, StoredRow.Resolve(item)!);
            (_hasRun, _hasGivenValue) = (true, _hasGivenValue || value is not null);
            return true;
        }

        if (item is StoredRow row && !CellValues.IsReserved(_spelling) && row.TextIn(_spelling) is { } text)
        {
            value = text;
            return true;
        }

        if (PSValues.Unwrap(item) is IDictionary table)
        {
            bool hasKey = table.Contains(_spelling);
            value = hasKey ? PSValues.Unwrap(table[_spelling]) : null;
            return hasKey;
        }

        try
        {
            PSPropertyInfo? property = _spelling.Length > 0 ? Wrap(item).Properties[_spelling] : null;
            value = PSValues.Unwrap(property?.Value);
            return property is not null;
        }
        catch (GetValueException error)
        {
            throw InputErrors.ColumnFailed($"Reading the property '{_name}'", item, error);
        }
    }

    /// <summary>Like <see cref="TryReadAsSpelt"/>, for a usual name that the user did not choose.</summary>
    public bool TryReadUsual(object item, out object? value)
    {
        value = null;
        return !IsTagName(item, _spelling) && TryReadAsSpelt(item, out value);
    }

    /// <summary>
    /// Warns of a script block that never gave a value, which is all that PowerShell shows of a misspelt property.
    /// </summary>
    public void WarnIfAlwaysEmpty(string parameter, Action<string> warn)
    {
        if (_hasRun && !_hasGivenValue && ToString().Contains('$'))
        {
            warn($"-{parameter} {this} gave no value for any row. Check the spelling of the properties in it.");
        }
    }

    public override string ToString() => _name ?? $"{{{_script}}}";

    // A name such as start.dateTime leads through the objects in between, and through each item of a list.
    private bool TryReadNested(object item, out object? value)
    {
        value = null;
        if (_name!.Split('.', 2) is not [var outer, var inner] || !new Column(outer).TryRead(item, out object? owner))
        {
            return false;
        }

        var member = new Column(inner);
        List<object?> found = [];
        foreach (object? one in CellValues.ItemsOf(owner))
        {
            if (one is null or "" || member.TryRead(one, out value))
            {
                found.Add(one is null or "" ? null : value);
            }
        }

        value = found.Count > 1 ? found.ToArray() : found.FirstOrDefault();
        return found.Count > 0;
    }

    private static object? FindExpression(IDictionary table) => table.Keys.OfType<string>()
        .Where(key => key.Length > 0 && "Expression".StartsWith(key, StringComparison.OrdinalIgnoreCase))
        .Select(key => table[key])
        .FirstOrDefault();

    // Every XML element has a Name, which is its tag unless an attribute or child of that name hides it.
    private static bool IsTagName(object item, string name) =>
        name == "Name" && PSValues.Unwrap(item) is XmlElement element && !element.Attributes.Cast<XmlNode>()
            .Concat(element.ChildNodes.Cast<XmlNode>())
            .Any(node => node.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static PSObject Wrap(object item) => PSObject.AsPSObject(StoredRow.Resolve(item));

    /// <summary>Runs a script block with the item as $_, and perhaps further variables.</summary>
    public static object? Evaluate(ScriptBlock script, object item, params ReadOnlySpan<PSVariable> others)
    {
        try
        {
            var output = script.InvokeWithContext(null, [new PSVariable("_", item), .. others]);
            return output.Count switch
            {
                0 => null,
                1 => PSValues.Unwrap(output[0]),
                _ => output.Select(PSValues.Unwrap).ToArray(),
            };
        }
        catch (RuntimeException error) when (error is not PipelineStoppedException)
        {
            throw InputErrors.ColumnFailed($"The script block {{{script}}}", item, error);
        }
    }
}
