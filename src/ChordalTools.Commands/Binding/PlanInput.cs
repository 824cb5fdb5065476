using System.Management.Automation;
using ChordalTools.Commands.Input;
using ChordalTools.Execution;
using ChordalTools.Formats.Input;
using ChordalTools.Input;
using ChordalTools.Model;
using ChordalTools.Output;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Commands.Binding;

/// <summary>Reads a plan that was exported: a row of ConvertFrom-GraphSolution, or the path of a file.</summary>
/// <param name="cmdlet">Resolves paths.</param>
/// <param name="parameter">The parameter that errors name.</param>
/// <param name="run">Runs the reading of a file off the pipeline's thread.</param>
internal sealed class PlanInput(
    PSCmdlet cmdlet, string parameter, Func<Func<WorkContext, List<PlanRow>>, List<PlanRow>> run)
{
    /// <summary>The rows, each of which has a name; or an InvalidPlan error.</summary>
    public List<PlanRow> RowsOf(object item)
    {
        if (PSValues.Unwrap(item) is not (string or FileInfo))
        {
            (string[] names, object?[] values) = PlanRows.DataOf(item);
            var row = new PlanRow(names, Array.ConvertAll(values, value => PSValues.ToText(value).Trim()));
            return row.Name is null
                ? throw ProblemErrors.InvalidPlan("one of its rows has no column PlanName", item, parameter)
                : [row];
        }

        string path = cmdlet.GetUnresolvedProviderPathFromPSPath(PSValues.ToText(item));
        var options = new ReadOptions { UsualNames = Plan.Columns[..3], MakeRowObject = CellValues.ToObject };
        List<PlanRow> rows = File.Exists(path)
            ? run(context => RecordFile.Read(path, options, context, PlanRow.ReadAll))
            : throw ProblemErrors.InvalidPlan($"there is no file '{path}'", path, parameter);
        return rows is [{ Name: null }, ..]
            ? throw ProblemErrors.InvalidPlan("the file has no column PlanName", path, parameter)
            : rows;
    }
}
