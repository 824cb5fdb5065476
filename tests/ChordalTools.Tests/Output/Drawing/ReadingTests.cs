using System.Text.Json;
using ChordalTools.Graphs;
using ChordalTools.Input;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.RainbowMatching;

namespace ChordalTools.Tests.Output.Drawing;

/// <summary>Reports as a reader uses them: on paper, on a phone, and with the search.</summary>
public class ReadingTests
{
    private const string Tools = """
        const $ = selector => document.querySelector(selector);
        const $$ = selector => [...document.querySelectorAll(selector)];
        const box = selector => $(selector).getBoundingClientRect();
        const bar = id => box(`#picture .item[data-id="${id}"] > rect`);
        const isInside = (a, b) => a.top >= b.top && a.bottom <= b.bottom && a.left >= b.left && a.left < b.right;
        const isOnScreen = a => a.width > 0 && isInside(a, new DOMRect(0, -1, innerWidth, innerHeight));
        const isInFrame = a => isOnScreen(a) && isInside(a, box('#frame'));
        const type = text => { $('#search').value = text; $('#search').dispatchEvent(new Event('input')); };
        const enter = shiftKey => $('#search').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', shiftKey }));
        const details = () => $('#found').textContent;
        """;

    private static readonly DateTime s_start = new(2026, 3, 9);

    /// <summary>
    /// For a week, each of five servers has a job of 90 minutes on every hour from 06:00 to 17:00. Row i is on day
    /// i / 60 and server i % 5, and every second hour's goes.
    /// </summary>
    private static readonly string s_week = Drawn.Html(Drawn.Result(
        Drawn.Intervals([
            .. from i in Enumerable.Range(0, 420)
               let start = s_start.AddDays(i / 60).AddHours(6 + (i % 60 / 5))
               select ((object)start, (object)start.AddMinutes(90), $"srv{i % 5}"),
        ]),
        new("Test")
        {
            VertexMarks = [new("To remove", MarkStyle.Removed, Array.FindAll(Indexes.All(420), i => i / 5 % 2 == 1))],
            Reason = "It overlaps the jobs before and after it, which both stay",
        }));

    /// <summary>
    /// Four people and 90 days, of which the last is not covered. Ada and Dev are always passed over.
    /// </summary>
    private static string Rota
    {
        get
        {
            var builder = new GraphBuilder();
            for (int day = 0; day < 90; day++)
            {
                string date = $"{DateOnly.FromDateTime(s_start).AddDays(day):O}";
                builder.AddEdge(day % 2 * 2, (day % 2 * 2) + 1, color: date);
                builder.AddEdge(0, 3, color: date);
            }

            Graph graph = builder.Build("rota", ["Ada", "Ben", "Cleo", "Dev"], new());
            EdgeTable edges = graph.EdgeData;
            int[] chosen = Array.FindAll(
                Indexes.All(edges.Count), e => Math.Abs(edges.From[e] - edges.To[e]) == 1 && edges.ColorOf(e) < 89);
            ResultSummary summary = new(graph, 89, 90, "Test", default) { Limits = new() { MaxPerVertex = 45 } };
            return Drawn.Html(new RainbowMatchingResult(summary, new(chosen, false)));
        }
    }

    [ChromiumFact(prints: true)]
    public void On_paper_every_bar_stands_at_its_time_and_headings_repeat()
    {
        using var report = new Chromium(s_week);
        (string Text, double X, double Y)[][] pages = report.Print();
        Assert.All(pages, page => Assert.True(page.Length > 20, "A page is blank."));
        Assert.DoesNotContain(pages.SelectMany(page => page), word => word.Text == "Drag");

        // Each page of the list has its heading, and each page of the picture its axis.
        ILookup<bool, string[]> byKind = pages.Select(page => Array.ConvertAll(page, word => word.Text))
            .ToLookup(words => words.Contains("overlaps"));
        Assert.True(byKind[true].Count() > 2 && byKind[false].Count() > 2);
        Assert.All(byKind[true], words => Assert.Contains("Why", words));
        Assert.All(byKind[false], words => Assert.Contains("12:00", words));

        report.Run("dispatchEvent(new Event('beforeprint'))");
        report.Send("Emulation.setEmulatedMedia", new { media = "print" });
        report.Send(
            "Emulation.setDeviceMetricsOverride",
            new { width = 700, height = 1000, deviceScaleFactor = 1, mobile = false });
        AssertSeen(report, ["bars 420", "misplaced 0", "fit True"], """
            const bars = $$('#pages .item');
            const isMisplaced = item => {
              const labels = [...item.closest('#pages > svg').querySelectorAll(':scope > text')];
              const xOf = time => labels.find(label => label.textContent === time).getBoundingClientRect();
              const [six, noon] = ['06:00', '12:00'].map(xOf).map(label => label.x + label.width / 2);
              const hour = 6 + 6 * (item.querySelector('rect').getBoundingClientRect().x - six) / (noon - six);
              return Math.abs(hour % 24 - 6 - Math.floor(item.dataset.id % 60 / 5)) > 0.1;
            };
            return {
              bars: new Set(bars.map(item => item.dataset.id)).size,
              misplaced: bars.filter(isMisplaced).length,
              fit: $$('#pages > svg').every(page => page.getBoundingClientRect().right <= 700),
            };
            """);
    }

    [ChromiumFact(prints: true)]
    public void On_paper_a_rota_has_its_names_on_every_page_and_each_day_once()
    {
        using var report = new Chromium(Rota);
        string[][] pages = [.. report.Print().Select(page => Array.ConvertAll(page, word => word.Text))];
        Assert.True(pages.Count(words => words.Contains("turns")) >= 3);
        Assert.All(pages.Where(words => !words.Contains("From")), words => Assert.Contains("Cleo", words));

        // Once in the picture and once in the list of duties; the candidates are not printed.
        Assert.Equal(2, pages.Sum(words => words.Count(word => word == "2026-04-20")));
    }

    [ChromiumFact]
    public void On_a_phone_there_is_room_for_the_search_the_details_and_the_reasons()
    {
        using var report = new Chromium(s_week, isPhone: true);
        AssertSeen(report, ["width 390", "search True", "reason True", "details True", "bar True"], """
            const reason = box('#actions td:last-child');
            $('#next').click();
            return {
              width: document.documentElement.scrollWidth,
              search: box('#search').width > 300,
              reason: reason.width > 300 && reason.height < 50,
              details: box('#found').width > 300 && isOnScreen(box('#found')) && details().endsWith('both stay'),
              bar: isInFrame(bar(5)),
            };
            """);
    }

    [ChromiumFact]
    public void A_pinch_zooms_about_the_fingers()
    {
        (string Html, string Target)[] cases =
        [
            (s_week, "#picture .item[data-id='5'] > rect"), (Rota, "#picture .link"),
            (Drawn.Html(TestGraphs.Wrap(TestGraphs.Cycle(12))), "#picture .item > rect"),
        ];
        foreach ((string html, string target) in cases)
        {
            using var report = new Chromium(html, isPhone: true);
            double[] Measure() => report.Run($$"""
                {{Tools}}
                const { x, y, width, height } = box("{{target}}");
                return [x + width / 2, y + height / 2, width];
                """).Deserialize<double[]>();
            report.Run("document.getElementById('figure').scrollIntoView()");
            double[] before = Measure();
            for (int spread = 20; spread <= 40; spread += 5)
            {
                report.Touch(
                    spread == 20 ? "touchStart" : "touchMove",
                    (before[0], before[1] - spread),
                    (before[0], before[1] + spread));
            }

            report.Touch("touchEnd");
            double[] after = Measure();
            Assert.InRange(after[2] / before[2], 1.8, 2.2);
            Assert.InRange(after[0] - before[0], -8, 8);
        }
    }

    [ChromiumFact]
    public void The_search_takes_words_from_any_column_and_the_keys_step_through_what_it_finds()
    {
        using var report = new Chromium(s_week);
        string[] expected =
        [
            "removals 6", "hits 12", "second 2 of 12: 69", "shown True", "back 12 of 12: 119", "next 1 of 6: 119",
            "after 2 of 6: 109", "reason True", "none True",
        ];
        AssertSeen(report, expected, """
            const brief = () => details().split(' · ')[0];
            type('srv3 2026-03-10');
            const seen = { removals: $$('#actions tbody tr:not([hidden])').length, hits: $$('.item.hit').length };
            enter(); enter();
            Object.assign(seen, { second: brief(), shown: isInFrame(bar(68)) });
            enter(true); enter(true);
            seen.back = brief();

            const start = $$('#actions th').find(heading => heading.textContent === 'Start');
            start.click(); start.click();
            $('#next').click();
            seen.next = brief();
            $('#next').click();
            seen.after = brief();
            seen.reason = isInFrame(bar(108)) && isOnScreen(box('#found')) && details().endsWith('both stay');
            type('no such row');
            seen.none = $('#next').disabled && details() === 'Nothing matches.';
            return seen;
            """);
    }

    [ChromiumFact]
    public void A_click_on_a_bar_marks_the_bars_that_it_clashes_with()
    {
        using var report = new Chromium(s_week);
        AssertSeen(report, ["lit 2,7,12", "faded True"], """
            const item = $('.item[data-id="7"] > rect');
            ['pointerdown', 'pointerup'].forEach(type => item.dispatchEvent(new PointerEvent(type, { bubbles: true })));
            return {
              lit: `${$$('.item.lit').map(lit => lit.dataset.id).sort((a, b) => a - b)}`,
              faded: getComputedStyle($('.item[data-id="6"]')).opacity < 0.5,
            };
            """);
    }

    [ChromiumFact]
    public void A_long_rota_keeps_its_names_in_view_and_finds_a_persons_days()
    {
        using var report = new Chromium(Rota);
        string[] expected =
        [
            "uncovered True", "own 44", "last True", "names True", "open Chosen,All people,All candidate pairs",
            "passed 90",
        ];
        AssertSeen(report, expected, """
            const seen = { uncovered: $('#headline').textContent.endsWith('Not covered: 2026-06-06.') };
            type('dev');
            seen.own = $$('.link').filter(link => getComputedStyle(link).opacity === '1').length;
            enter(true);
            seen.last = details().includes('2026-06-04') && isInFrame(box('.link.current'));
            seen.names = $('#frame').scrollTop > 1000 && isInFrame(box('#axis .item[data-name="Dev"]'));
            seen.open = `${$$('.listing[open] > summary').map(summary => summary.firstChild.textContent.trim())}`;
            seen.passed = $$('tr:not([hidden])').filter(row => /^AdaDev.*Not chosen/.test(row.textContent)).length;
            return seen;
            """);
    }

    [ChromiumFact]
    public void A_large_group_opens_to_show_all_its_members()
    {
        Sketch groups = new("Test") { Groups = IntLists.From([Indexes.All(300)]) };
        using var report = new Chromium(Drawn.Html(Drawn.Result(TestGraphs.Wrap(TestGraphs.Path(300)), groups)));
        AssertSeen(report, ["folded True", "members 300"], """
            const cell = $('td:has(details)'), folded = cell.innerText.length < 250;
            cell.querySelector('summary').click();
            return { folded, members: cell.innerText.split(',').length };
            """);
    }

    private static void AssertSeen(Chromium report, string[] expected, string script) => Assert.Equal(
        expected, report.Run(Tools + script).EnumerateObject().Select(fact => $"{fact.Name} {fact.Value}"));
}
