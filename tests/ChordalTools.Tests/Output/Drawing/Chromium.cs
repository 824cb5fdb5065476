using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;

namespace ChordalTools.Tests.Output.Drawing;

/// <summary>A report, opened from a file in headless Chromium and driven through its DevTools protocol.</summary>
internal sealed class Chromium : IDisposable
{
    private readonly CancellationTokenSource _timeout = new(TimeSpan.FromMinutes(3));
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("chordaltools-");
    private readonly ClientWebSocket _socket = new();
    private readonly Process _process;
    private readonly string _session;
    private int _lastId;

    public Chromium(string html, bool isPhone = false)
    {
        string path = Path.Combine(_folder.FullName, "report.html");
        File.WriteAllText(path, html);
        string[] arguments =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", "--remote-debugging-port=0",
            .. Environment.IsPrivilegedProcess ? new[] { "--no-sandbox" } : [],
            $"--user-data-dir={Path.Combine(_folder.FullName, "profile")}", "about:blank",
        ];
        _process = Process.Start(new ProcessStartInfo(Program, arguments) { RedirectStandardError = true });
        try
        {
            Connect();
            JsonElement targetId = Send("Target.createTarget", new { url = "about:blank" }).GetProperty("targetId");
            _session = Send("Target.attachToTarget", new { targetId, flatten = true })
                .GetProperty("sessionId").GetString();
            Send("Runtime.enable");
            Send(
                "Emulation.setDeviceMetricsOverride",
                new { width = isPhone ? 390 : 1280, height = 780, deviceScaleFactor = 1, mobile = isPhone });
            Send("Emulation.setTouchEmulationEnabled", new { enabled = isPhone, maxTouchPoints = 2 });
            Send("Page.navigate", new { url = new Uri(path).AbsoluteUri });
            while (!Run("return location.protocol === 'file:' && document.readyState === 'complete'").GetBoolean())
            {
                Thread.Sleep(20);
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public static string Program { get; } = OnPath("chromium", "chromium-browser", "google-chrome", "chrome.exe");

    public static string PdfToText { get; } = OnPath("pdftotext");

    public static JsonElement Evaluate(string html, string body)
    {
        using var page = new Chromium(html);
        return page.Run(body);
    }

    /// <summary>Runs the body of a JavaScript function in the page, and returns what it returns.</summary>
    public JsonElement Run(string body)
    {
        JsonElement answer =
            Send("Runtime.evaluate", new { expression = $"(() => {{ {body} }})()", returnByValue = true });
        Assert.False(answer.TryGetProperty("exceptionDetails", out JsonElement error), $"{error}");
        return answer.GetProperty("result").TryGetProperty("value", out JsonElement value) ? value : default;
    }

    /// <summary>Puts fingers on the screen, moves them, or with no points lifts them.</summary>
    public void Touch(string type, params (double X, double Y)[] points) => Send(
        "Input.dispatchTouchEvent",
        new { type, touchPoints = points.Select((point, id) => new { x = point.X, y = point.Y, id }) });

    /// <summary>Prints on A4 in portrait, and gives each page's words with the middle of each.</summary>
    public (string Text, double X, double Y)[][] Print()
    {
        string path = Path.Combine(_folder.FullName, "report.pdf");
        File.WriteAllBytes(
            path,
            Send("Page.printToPDF", new { paperWidth = 8.27, paperHeight = 11.69 }).GetProperty("data")
                .GetBytesFromBase64());
        using var reader = Process.Start(new ProcessStartInfo(PdfToText, ["-bbox", path, "-"])
        {
            RedirectStandardOutput = true,
        });
        return
        [
            .. System.Xml.Linq.XElement.Parse(reader.StandardOutput.ReadToEnd()).Descendants()
                .Where(element => element.Name.LocalName == "page").Select(page => page.Elements().Select(word => (
                    word.Value,
                    ((double)word.Attribute("xMin") + (double)word.Attribute("xMax")) / 2,
                    ((double)word.Attribute("yMin") + (double)word.Attribute("yMax")) / 2)).ToArray()),
        ];
    }

    public JsonElement Send(string method, object parameters = null)
    {
        Dictionary<string, object> call = new() { ["id"] = ++_lastId, ["method"] = method, ["params"] = parameters };
        call["sessionId"] = _session;
        byte[] bytes = JsonSerializer.SerializeToUtf8Bytes(call.Where(part => part.Value is not null).ToDictionary());
        _socket.SendAsync(bytes, WebSocketMessageType.Text, true, _timeout.Token).GetAwaiter().GetResult();
        while (true)
        {
            JsonElement message = Receive();
            bool hasThrown = message.TryGetProperty("method", out JsonElement name)
                && name.GetString() == "Runtime.exceptionThrown";
            Assert.False(hasThrown || message.TryGetProperty("error", out _), $"{message}");
            if (message.TryGetProperty("id", out JsonElement id) && id.GetInt32() == _lastId)
            {
                return message.GetProperty("result");
            }
        }
    }

    public void Dispose()
    {
        _socket.Dispose();
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit(TimeSpan.FromSeconds(30));
        _process.Dispose();
        _timeout.Dispose();
        try
        {
            _folder.Delete(recursive: true);
        }
        catch (IOException)
        {
            // One of the browser's own processes is still writing its profile.
        }
    }

    private static string OnPath(params string[] names) => (
        from name in names
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    private void Connect()
    {
        const string Announcement = "DevTools listening on ";
        var address = new TaskCompletionSource<Uri>();
        _process.ErrorDataReceived += (sender, line) => _ = line.Data is null
            ? address.TrySetException(new IOException("Chromium ended before it was ready."))
            : line.Data.StartsWith(Announcement, StringComparison.Ordinal)
                && address.TrySetResult(new(line.Data[Announcement.Length..]));
        _process.BeginErrorReadLine();
        _socket.Options.Proxy = null;
        _socket.ConnectAsync(address.Task.WaitAsync(_timeout.Token).GetAwaiter().GetResult(), _timeout.Token)
            .GetAwaiter().GetResult();
    }

    private JsonElement Receive()
    {
        using var message = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        WebSocketReceiveResult part;
        do
        {
            part = _socket.ReceiveAsync(new ArraySegment<byte>(buffer), _timeout.Token).GetAwaiter().GetResult();
            message.Write(buffer, 0, part.Count);
        }
        while (!part.EndOfMessage);
        return JsonElement.Parse(message.ToArray());
    }
}

/// <summary>A test that needs Chromium, and to read what it prints pdftotext. It is skipped without them.</summary>
internal sealed class ChromiumFactAttribute : FactAttribute
{
    public ChromiumFactAttribute(bool prints = false) =>
        Skip = Chromium.Program is null ? "Chromium is not on the path."
            : prints && Chromium.PdfToText is null ? "pdftotext is not on the path."
            : null;
}
