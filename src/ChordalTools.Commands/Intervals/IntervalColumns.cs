using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Input;
using ChordalTools.Intervals;

namespace ChordalTools.Commands.Intervals;

/// <summary>The properties that hold an interval: those that the parameters name, or else the usual ones that the first row has.</summary>
internal sealed class IntervalColumns
{
    private static readonly string[] s_starts = ["Start", "StartTime", "StartDate", "Begin", "From"];
    private static readonly string[] s_ends = ["End", "EndTime", "EndDate", "Finish", "Stop", "To"];

    private readonly Column _start;
    private readonly Column _end;
    private readonly Column? _name;
    private readonly Column? _weight;
    private readonly Column[] _groups;

    public IntervalColumns(ConvertToIntervalGraphCommand command, object first, int number)
    {
        Column? Find(object? argument, params string[] usual) => argument is null ? Column.FindUsual(first, usual)
            : CellValues.IsList(PSValues.Unwrap(argument)) ? throw InputErrors.SeveralColumns(usual[0])
            : new(argument);
        ChordalToolsException Missing(string wanted, string parameter) =>
            IntervalErrors.ColumnNotFound(number, first, wanted, parameter, Column.NamesOf(first));

        // Calendar exports have Start Date and Start Time. Taking either alone would quietly give the wrong overlaps.
        Column? FindPoint(object? argument, string[] usual) =>
            argument is null && Find(null, usual[0]) is null && Find(null, usual[0] + "Date") is not null && Find(null, usual[0] + "Time") is not null
                ? throw IntervalErrors.DateAndTimeApart(first, usual[0])
                : Find(argument, usual);

        _start = FindPoint(command.Start, s_starts) ?? throw Missing("'Start'", "-Start");
        Column? end = command.Duration is null ? FindPoint(command.End, s_ends) : null;
        EndIsDuration = end is null;
        _end = end ?? Find(command.Duration, "Duration") ?? throw Missing("'End' or 'Duration'", "-End or -Duration");
        _name = Find(command.Name, "Name", "Id");
        _weight = Find(command.Weight, "Weight");
        _groups = [.. command.GroupBy.Select(argument => new Column(argument))];
    }

    public bool EndIsDuration { get; }

    public void AddTo(IntervalRows rows, object item, int number)
    {
        object? Read(Column? column, string parameter)
        {
            object? value = null;
            if (column?.TryRead(item, out value) == false)
            {
                throw IntervalErrors.ColumnNotFound(number, item, $"'{column}'", parameter, Column.NamesOf(item));
            }

            if (CellValues.IsList(value))
            {
                throw IntervalErrors.SeveralValues(number, item, parameter);
            }

            // An address that came from a job or another machine is a custom object, of which only the text is left.
            return value is PSObject ? PSValues.ToText(value) : value;
        }

        string[] groups = _groups.Length == 0 ? [] : new string[_groups.Length];
        for (int i = 0; i < groups.Length; i++)
        {
            groups[i] = PSValues.ToText(Read(_groups[i], "-GroupBy"));
        }

        object? start = Read(_start, "-Start"), end = Read(_end, EndIsDuration ? "-Duration" : "-End");
        rows.Add(new(number, start, end, Read(_weight, "-Weight"), PipedRows.InputObjectOf(item)), PSValues.ToText(Read(_name, "-Name")), groups);
    }
}
