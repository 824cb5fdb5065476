using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using ChordalTools.Execution;
using ChordalTools.Model;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>
/// A figure as one HTML file that needs nothing else: headline, key figures, legend, picture and tables.
/// </summary>
internal static class HtmlReport
{
    public const int MaxRows = 5_000;

    // A short date stays on one line, long text gets room, and a very long list is folded.
    private const int MaxShortLength = 22;
    private const int MinLongLength = 30;
    private const int MaxUnfoldedLength = 400;

    private static readonly string[] s_scripts =
        ["svg.js", "pages.js", "plane.js", "sheet.js", "timeline.js", "report.js", "search.js", "gestures.js"];

    public static Markup Compose(Scene scene, Figure figure)
    {
        // The policy lets the page run its own script and nothing else, and fetch nothing.
        string script = $"'use strict';\n(() => {{\n{string.Concat(s_scripts.Select(ReadAsset))}}})();";
        string hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        Markup page = new Markup()
            .Line($"<!DOCTYPE html>\n<html lang='en'>\n<head>\n<meta charset='utf-8'>")
            .Add($"<meta http-equiv='Content-Security-Policy' ")
            .Line($"content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{hash}'\">")
            .Line($"<meta name='viewport' content='width=device-width, initial-scale=1'>")
            .Line($"<title>{scene.Title()}</title>\n<style>{Markup.Trusted(ReadAsset("report.css"))}</style>")
            .Line($"</head>\n<body>\n<header><h1>{scene.Title()}</h1><p id='headline'>{scene.Headline()}</p>")
            .Add($"<ul id='rules'>");
        Array.ForEach(scene.Rules(), rule => page.Add($"<li>{rule}</li>"));
        page.Line($"</ul></header>\n<main>\n<dl id='facts'>");
        foreach ((string label, string value) in scene.Facts())
        {
            page.Line($"<div><dt>{label}</dt><dd>{value}</dd></div>");
        }

        // A small picture is the answer. Before a large one comes the list of what to do.
        Listing[] answer = [.. ReportTables.OfAnswer(scene)];
        bool isLarge = scene.Graph.VertexCount > Focus.MaxAtAGlance;
        Markup first = new(), rest = new();
        foreach (Listing listing in answer.Concat(ReportTables.OfGraph(scene)))
        {
            bool isFirst = isLarge && listing.IsAction && listing.Table.Rows.Count > 0;
            bool isOpen = isFirst || answer.Length == 0 || answer.Contains(listing);
            (isFirst ? first : rest).Add($"{Table(listing, isOpen, scene.Token)}");
        }

        string method = scene.Result is { } result ? $". Method: {result.Algorithm.Replace("+", " + ")}" : "";
        return page.Line($"</dl>\n<div id='actions'>{first}</div>\n{Picture(scene, figure)}")
            .Line($"<div id='tables'>{rest}</div>\n</main>\n<footer>Made with ChordalTools{method}</footer>")
            .Line($"<script>{Markup.Trusted(script)}</script>\n</body>\n</html>");
    }

    private static Markup Picture(Scene scene, Figure figure)
    {
        Markup section = new Markup()
            .Line($"<section id='figure'>\n<div id='tools' hidden>")
            .Line($"<input id='search' type='search' placeholder='Search names, dates, values' aria-label='Search'>")
            .Add($"<button id='previous' hidden>‹ Previous</button>")
            .Line($"<button id='next' hidden>Next to act on ›</button>")
            .Line($"<button id='zoom-out' aria-label='Zoom out'>−</button>")
            .Line($"<button id='zoom-in' aria-label='Zoom in'>+</button><button id='fit'>Fit</button>")
            .Add($"<output id='found' for='search'></output><div id='hint'>Drag to move · ")
            .Add($"<span class='mouse'>Ctrl+scroll or double-click to zoom · click</span>")
            .Line($"<span class='touch'>pinch to zoom · tap</span> for details</div>")
            .Line($"</div>{(figure.Note is null ? null : Markup.Of($"<p id='note'>{figure.Note}</p>"))}")
            .Add($"<div id='frame' class='{figure.Kind.ToString().ToLowerInvariant()}'>")
            .Add($"<svg id='picture' viewBox='0 0 {figure.Width} {figure.Height}' ")
            .Add($"width='{figure.Width}' height='{figure.Height}' tabindex='0' role='img' ")
            .Line($"aria-label='{scene.Description()}' {SvgDocument.Font}{figure.Attributes}>")
            .Line($"{figure.Body}</svg></div>\n<ul id='legend'>");
        foreach (LegendEntry entry in figure.Legend)
        {
            section.Add(
                $"<li><svg width='{LegendEntry.SwatchWidth}' height='20' aria-hidden='true' {SvgDocument.Font}>")
                .Line($"{entry.Swatch(0, 10)}</svg>{entry.Label}</li>");
        }

        return section.Line($"</ul>\n<div id='pages'></div>\n</section>");
    }

    private static Markup Table(Listing listing, bool isOpen, CancellationToken token)
    {
        ReportTable table = listing.Table;
        List<IReadOnlyList<string>> rows = [];
        for (int row = 0; row < Math.Min(MaxRows, table.Rows.Count); row++)
        {
            token.ThrowIfCancellationRequested();
            rows.Add(table.Rows[row]);
        }

        string count = (rows.Count < table.Rows.Count ? $"first {Wording.Number(rows.Count)} of " : "")
            + Wording.Number(table.Rows.Count);
        Markup?[] classes =
        [
            .. table.Columns.Select((_, i) => ClassOf([.. rows.Select(row => row[i])], isFirst: i == 0))
                .Select(name => name is null ? null : Markup.Of($" class='{name}'")),
        ];
        Markup html = Markup.Of($"<details class='listing{(listing.IsAction ? " action" : "")}'")
            .Add($"{(isOpen && rows.Count > 0 ? " open" : "")}>")
            .Add($"<summary>{table.Title} <span>{count}</span></summary><div><table><thead><tr>");
        foreach ((string title, Markup? style) in table.Columns.Zip(classes))
        {
            html.Add($"<th scope='col'{style}><button>{title}</button></th>");
        }

        html.Line($"</tr></thead><tbody>");
        for (int row = 0; row < rows.Count; row++)
        {
            string? ids = listing.VerticesOf is { } verticesOf ? string.Join(' ', verticesOf(row)) : null;
            html.Add($"<tr{(ids is null ? null : Markup.Of($" data-ids='{ids}'"))}")
                .Add($"{(listing.Edges is { } edges ? Markup.Of($" data-edge='{edges[row]}'") : null)}>");
            foreach ((string cell, Markup? style) in rows[row].Zip(classes))
            {
                html.Add($"<td{style}>{Fold(cell)}</td>");
            }

            html.Line($"</tr>");
        }

        return html.Line($"</tbody></table></div></details>");
    }

    private static string? ClassOf(string[] column, bool isFirst) => Array.TrueForAll(column, IsNumber) ? "number"
        : column.Max(cell => cell.Length) switch
        {
            >= MinLongLength when !isFirst => "long",
            <= MaxShortLength when column.All(cell => cell is [] or [>= '0' and <= '9', ..]) => "short",
            _ => null,
        };

    /// <summary>A long list shows its first items, and opens to show the rest.</summary>
    private static Markup Fold(string cell) =>
        cell.Length > MaxUnfoldedLength
            && cell.LastIndexOf(", ", MaxUnfoldedLength / 2, StringComparison.Ordinal) is > 0 and var cut
            ? Markup.Of($"<details><summary>{cell[..(cut + 2)]}</summary>{cell[(cut + 2)..]}</details>")
            : Markup.Of($"{cell}");

    private static bool IsNumber(string cell) =>
        cell.Length == 0 || decimal.TryParse(cell, NumberStyles.Number, CultureInfo.InvariantCulture, out _);

    // Browsers hash a script after making its line ends uniform.
    private static string ReadAsset(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
