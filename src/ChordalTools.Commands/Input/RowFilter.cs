using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Execution;
using ChordalTools.Model;

namespace ChordalTools.Commands.Input;

/// <summary>Runs the script block of -Where on the rows of one graph. Only for the pipeline's thread.</summary>
internal sealed class RowFilter(ScriptBlock script)
{
    private readonly Column _test = new(script);

    // The properties that the script reads from $_ and that no row has had so far.
    private readonly List<string> _unseen = [.. new Column(script).PropertiesRead];

    private IReadOnlyList<string>? _firstNames;
    private bool _hasKeptRow;

    public bool Keeps(object item)
    {
        _firstNames ??= Column.NamesOf(item);
        if (_unseen.Count > 0)
        {
            var row = PSObject.AsPSObject(StoredRow.Resolve(item));
            _unseen.RemoveAll(name => row.Members[name] is not null
                || (row.BaseObject as System.Collections.IDictionary)?.Contains(name) == true);
        }

        _test.TryRead(item, out object? verdict);
        bool keeps = LanguagePrimitives.IsTrue(verdict);
        _hasKeptRow |= keeps;
        return keeps;
    }

    /// <summary>A test of a misspelt property keeps all rows or none, and PowerShell says nothing.</summary>
    public void WarnOfDoubts(Action<string> warn)
    {
        if (_firstNames is not null && _unseen is [var name, ..])
        {
            warn($"-Where reads the property '{name}', which no row has. The rows have: "
                + $"{Wording.Sample(_firstNames, 20)}.");
        }
        else if (_firstNames is not null && !_hasKeptRow)
        {
            warn($"No row passed -Where {_test}.");
        }
    }
}
