namespace ChordalTools.Input.Tables;

/// <summary>How a web service says that its reply goes on.</summary>
internal static class NextPage
{
    /// <summary>Those of Microsoft Graph, Azure, Google, AWS and, within its metadata, Kubernetes.</summary>
    public static string[] Keys { get; } = ["@odata.nextLink", "nextLink", "nextPageToken", "NextToken", "continue"];

    public static string Warning(string title, string key) =>
        $"{title} is only a part of a longer reply, as its '{key}' shows, so the rows of the other pages are missing. "
        + "Fetch all pages.";
}
