using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using ChordalTools.Commands.Binding;

namespace ChordalTools.Commands;

/// <summary>What the text of a half-written line and the session's variables say, without running any of it.</summary>
internal sealed class WrittenLine
{
    public SessionState Session { get; } =
        ((EngineIntrinsics)ScriptBlock.Create("$ExecutionContext").Invoke()[0].BaseObject).SessionState;

    /// <summary>The items of a list, or the one value. A stream counts as one, as reading would use it up.</summary>
    public static IEnumerable<object> ItemsOf(object? value) =>
        (PSValues.Unwrap(value) is IList list ? list.Cast<object?>() : [value]).OfType<object>();

    /// <summary>The items that are text or paths. Other objects could run a script to say what they are.</summary>
    public static string[] TextsOf(object? value) =>
    [
        .. ItemsOf(value).Select(PSValues.Unwrap)
            .Where(item => item is string or ValueType or FileSystemInfo or PathInfo).Select(PSValues.ToText),
    ];

    /// <summary>The cmdlet that a command stands for. Null for a function, a program or an expression.</summary>
    public CmdletInfo? CmdletOf(CommandBaseAst element) =>
        (element as CommandAst)?.GetCommandName() is { } name
            && Session.InvokeCommand.GetCommand(name, CommandTypes.Alias | CommandTypes.Function | CommandTypes.Cmdlet)
                is { } command
            ? ((command as AliasInfo)?.ResolvedCommand ?? command) as CmdletInfo
            : null;

    /// <summary>Each parameter that is given, with its value where <see cref="ValueOf"/> knows that.</summary>
    /// <remarks>PowerShell's StaticParameterBinder would evaluate properties, and so run their scripts.</remarks>
    public Hashtable ArgumentsOf(CommandBaseAst element)
    {
        var values = new Hashtable(StringComparer.OrdinalIgnoreCase);
        CmdletInfo cmdlet = CmdletOf(element)!;
        string? awaiting = null;
        int position = 0;
        foreach (CommandElementAst part in ((CommandAst)element).CommandElements.Skip(1))
        {
            if (part is CommandParameterAst written)
            {
                ParameterMetadata parameter = cmdlet.ResolveParameter(written.ParameterName);
                values[parameter.Name] = written.Argument is { } value ? ValueOf(value) : parameter.SwitchParameter;
                awaiting = written.Argument is null && !parameter.SwitchParameter ? parameter.Name : null;
            }
            else
            {
                values[awaiting ?? NameAt(cmdlet, position++)] = ValueOf(part);
                awaiting = null;
            }
        }

        return values;
    }

    /// <summary>The value of constants and variables, and of lists and strings made of them; otherwise null.</summary>
    public object? ValueOf(Ast? expression) => expression switch
    {
        ConstantExpressionAst constant => constant.Value,
        CommandExpressionAst statement => ValueOf(statement.Expression),
        PipelineAst { PipelineElements: [var only] } => ValueOf(only),
        ParenExpressionAst inner => ValueOf(inner.Pipeline),
        VariableExpressionAst { Splatted: false } variable =>
            Session.PSVariable.GetValue(variable.VariablePath.UserPath),
        ArrayLiteralAst list => list.Elements.Select(ValueOf).ToArray(),
        HashtableAst table => table.KeyValuePairs
            .ToLookup(pair => $"{ValueOf(pair.Item1) as string}", pair => ValueOf(pair.Item2))
            .ToDictionary(key => key.Key, key => key.First()),
        ExpandableStringExpressionAst text => text.NestedExpressions.OrderByDescending(part => part.Extent.Text.Length)
            .Aggregate(text.Value, (all, part) => all.Replace(part.Extent.Text, string.Concat(TextsOf(ValueOf(part))))),
        MemberExpressionAst { Member: StringConstantExpressionAst name } member and not InvokeMemberExpressionAst =>
            StoredProperty(ValueOf(member.Expression), name.Value),
        _ => null,
    };

    private static string NameAt(CmdletInfo cmdlet, int position) => cmdlet.Parameters.Values
        .FirstOrDefault(parameter => parameter.ParameterSets.Values.Any(set => set.Position == position))?.Name ?? "";

    // Any other property could be a script.
    private static object? StoredProperty(object? owner, string name) =>
        owner is not null && PSObject.AsPSObject(owner) is var holder && holder.Properties[name] is { } property
            && (property is PSNoteProperty || (property is PSProperty && holder.BaseObject is GraphResult or Graph))
            ? property.Value
            : null;
}
