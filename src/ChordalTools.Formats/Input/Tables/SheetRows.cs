using System.IO.Compression;
using System.Text;
using ChordalTools.Input;
using ChordalTools.Input.Tables;
using ChordalTools.Model;
using ExcelDataReader;

namespace ChordalTools.Formats.Input.Tables;

/// <summary>The rows of one worksheet of an Excel workbook.</summary>
internal sealed class SheetRows : RowSource
{
    private const int MaxRows = 1 << 22;
    private const long MaxCells = 1_000_000_000;

    private readonly GraphSource _source;
    private readonly IExcelDataReader _book;
    private readonly Dictionary<(long Row, int Column), long> _lastRowOfMerge = [];
    private readonly (long LastRow, (string, CellKind) Cell)[] _merged;
    private long _number;

    private SheetRows(GraphSource source, IExcelDataReader book)
        : base(RowOrigin.OfSheet(source.Path, book.Name))
    {
        (_source, _book) = (source, book);
        if (book.FieldCount > MaxColumns || book.RowCount > MaxRows
            || (long)book.RowCount * book.FieldCount > MaxCells)
        {
            throw ReadErrors.TooLarge(
                source.Path, $"has a sheet, '{book.Name}', that spans far more cells than any table. "
                + "Delete the stray cells far from the table.");
        }

        _merged = new (long, (string, CellKind))[book.FieldCount];
        foreach (CellRange range in book.MergeCells ?? [])
        {
            _lastRowOfMerge[(range.FromRow + 1L, range.FromColumn)] = range.ToRow + 1L;
        }
    }

    /// <summary>
    /// Opens the sheet that the user named, or else the first visible one that looks most like the table wanted.
    /// </summary>
    public static RowSource Open(GraphSource source)
    {
        // The library asks for Windows-1252 even for workbooks that do not use it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        MemoryStream bytes = Load(source);
        return Guard(source, () =>
        {
            CheckArchive(source, bytes);
            IExcelDataReader book = ExcelReaderFactory.CreateReader(bytes);

            // The library scans a whole sheet each time it comes to it, so a lone sheet is not tried first.
            if (book.ResultsCount > 1 || source.Options.WorksheetName is not null)
            {
                int sheet = ChooseSheet(source, book);
                book.Reset();
                for (int i = 0; i < sheet; i++)
                {
                    book.NextResult();
                }
            }

            var rows = new SheetRows(source, book);
            if (source.Start is [(byte)'P', (byte)'K', ..])
            {
                using var archive = new ZipArchive(new MemoryStream(bytes.GetBuffer(), 0, (int)bytes.Length));
                UnsavedFormulas.Warn(archive, book.Name, rows.Origin, source.Context);
            }

            return rows;
        });
    }

    public override bool Read(Row row) => Guard(_source, () =>
    {
        while (_book.Read())
        {
            _source.Context.Token.ThrowIfCancellationRequested();
            row.Start(++_number);
            for (int column = 0; column < _book.FieldCount; column++)
            {
                (string text, CellKind kind) = ReadCell(column);
                row.Add(Row.Trim(text), kind);
            }

            row.MayBeComment = row[0] is ['#', ' ', ..] && row.Extent == 1;
            if (row.Extent > 0)
            {
                return true;
            }
        }

        return false;
    });

    public override void Dispose() => _book.Dispose();

    private static MemoryStream Load(GraphSource source)
    {
        using Stream content = source.OpenBytes();
        var bytes = new MemoryStream();
        content.CopyTo(bytes);
        bytes.Position = 0;
        return bytes;
    }

    private static void CheckArchive(GraphSource source, MemoryStream bytes)
    {
        if (source.Start is [(byte)'P', (byte)'K', ..])
        {
            using var archive = new ZipArchive(bytes, ZipArchiveMode.Read, leaveOpen: true);
            GzipContent.CheckGrowth(source.Path, bytes.Length, archive.Entries.Sum(entry => entry.Length));
            if (!archive.Entries.Any(entry => entry.FullName.Contains("workbook", StringComparison.OrdinalIgnoreCase)))
            {
                throw ReadErrors.UnknownFormat(
                    source.Path, "is a zip archive, but not an Excel workbook. Unpack it, or save it as xlsx or CSV.");
            }
        }

        bytes.Position = 0;
    }

    private static int ChooseSheet(GraphSource source, IExcelDataReader book)
    {
        string? wanted = source.Options.WorksheetName;
        List<(string Name, int Fit)> sheets = [];
        do
        {
            sheets.Add((book.Name, wanted is not null ? 0 : book.VisibleState == "visible" ? FitOf(source, book) : -1));
        }
        while (book.NextResult());

        if (wanted is not null)
        {
            int named =
                sheets.FindIndex(sheet => sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase));
            return named >= 0
                ? named
                : throw ReadErrors.WorksheetNotFound(source.Path, wanted, sheets.Select(sheet => sheet.Name));
        }

        (string Name, int Fit) best = sheets.MaxBy(sheet => sheet.Fit);
        if (best.Fit > 0 && sheets.Count(sheet => sheet.Fit == best.Fit) > 1)
        {
            source.Context.Warn($"{source.Path} has several sheets with such a table, and only '{best.Name}' was read. "
                + $"Choose one with -{(source.Options.Table == TableKind.Vertices ? "Vertex" : "")}WorksheetName.");
        }

        return sheets.IndexOf(best);
    }

    private static int FitOf(GraphSource source, IExcelDataReader book)
    {
        List<Row> head = Table.ReadHead(new SheetRows(source, book));
        if (source.Options.Table == TableKind.Records)
        {
            return RecordHeader.Find(head, source.Options).Score + Math.Min(head.Count, 2);
        }

        bool forEdges = source.Options.Table == TableKind.Edges;
        bool namesEdges = HeaderDetector.FindNamed(head, source.Options, forEdges: true) >= 0;
        bool namesVertices = !namesEdges && HeaderDetector.FindNamed(head, source.Options, forEdges: false) >= 0;
        return (forEdges ? namesEdges : namesVertices) ? 3
            : namesEdges || namesVertices ? 1
            : head.Exists(row => row.ToArray().Count(cell => cell.Length > 0) >= (forEdges ? 2 : 1)) ? 2
            : 0;
    }

    // The library reports a damaged workbook with whatever exception its parsing runs into.
    private static T Guard<T>(GraphSource source, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error)
            when (error is not (ChordalToolsException or OperationCanceledException or OutOfMemoryException))
        {
            throw ReadErrors.Damaged(
                source.Path,
                "the workbook is damaged, cut off or protected by a password. Open it in Excel and save it again. "
                + $"({error.Message})", error);
        }
    }

    // A cell that is merged over several rows shows its value for all of them, but stores it only in the first.
    private (string Text, CellKind Kind) ReadCell(int column)
    {
        if (_number <= _merged[column].LastRow)
        {
            return _merged[column].Cell;
        }

        (string, CellKind) cell = SheetCell.Read(_book, column);
        if (_lastRowOfMerge.TryGetValue((_number, column), out long lastRow))
        {
            _merged[column] = (lastRow, cell);
        }

        return cell;
    }
}
