using System.Text.Json;
using ChordalTools.Model;

namespace ChordalTools.Tests.Output.Drawing;

public class HtmlReportTests
{
    private static readonly string s_report = Drawn.Html(Drawn.Result(Drawn.Awkward(), new("Test")
    {
        VertexMarks = [new("Deleted", MarkStyle.Removed, [0, 2])],
        Tables = [new("Sizes", ["Size"], [["1,000"], ["9"], ["20"]])],
    }));

    [Fact]
    public void The_report_gives_the_answer_and_refers_to_no_other_file()
    {
        Assert.Contains("<dt>Proved optimal</dt><dd>No</dd>", s_report);
        Assert.Contains("<summary>Deleted <span>2</span>", s_report);
        Assert.Contains("<td>Łódź</td><td>Deleted</td>", s_report);
        Assert.DoesNotMatch(@"https?:|\bsrc=|\bhref=|url\(|@import", s_report);
    }

    [ChromiumFact]
    public void In_a_browser_names_stay_text_and_the_controls_work()
    {
        JsonElement seen = Chromium.Evaluate(s_report, """
            const $ = selector => document.querySelector(selector);
            const texts = selector =>
                [...document.querySelectorAll(selector)].map(node => node.dataset.name ?? node.textContent).join('|');
            const item = $('.item[data-id="2"]');
            const box = () => item.querySelector('rect').getBoundingClientRect();
            const point = (type, x, target = item) =>
                target.dispatchEvent(new PointerEvent(type, { clientX: x, clientY: 300, bubbles: true }));
            const type = text => { $('#search').value = text; $('#search').dispatchEvent(new Event('input')); };
            const seen = { title: document.title, scripts: document.scripts.length, toolsHidden: $('#tools').hidden };
            const start = box();

            $('#zoom-in').click();
            seen.zoomed = (box().width / start.width).toFixed(2);
            $('#fit').click();
            point('pointerdown', 300); point('pointermove', 350); point('pointerup', 350);
            seen.dragged = Math.round(box().x - start.x);
            $('#fit').click();
            $('#picture').dispatchEvent(new WheelEvent('wheel', { deltaY: -100, ctrlKey: true }));
            seen.wheelZooms = box().width > start.width;
            $('#picture').dispatchEvent(new KeyboardEvent('keydown', { key: '0' }));
            seen.fitted = box().x === start.x;

            point('pointerdown', 300); point('pointerup', 300);
            seen.selected = texts('.item.lit');
            type('ŁODZ');
            seen.hits = texts('.item.hit');
            seen.rows = texts('details:first-child tbody tr:not([hidden]) td:first-child');
            seen.othersFade = getComputedStyle($('.item:not(.hit)')).opacity < 0.5;
            $('#search').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
            const frame = $('#picture').getBoundingClientRect();
            seen.centred = Math.abs(box().x + box().width / 2 - frame.x - frame.width / 2) < 20;
            type('');
            seen.cleared = !$('.narrowed, tr[hidden]');

            $('details:nth-child(2) th').click();
            seen.sorted = texts('details:nth-child(2) td');
            return seen;
            """);
        Assert.Equal(
            [
                $"title Test: {Drawn.AwkwardNames[0]}", "scripts 1", "toolsHidden False", "zoomed 1.50", "dragged 50",
                "wheelZooms True", "fitted True",
                $"selected =1+1|Łódź|{Drawn.AwkwardNames[3]}", "hits Łódź", "rows Łódź",
                "othersFade True", "centred True", "cleared True", "sorted 9|20|1,000",
            ],
            seen.EnumerateObject().Select(fact => $"{fact.Name} {fact.Value}"));
    }
}
