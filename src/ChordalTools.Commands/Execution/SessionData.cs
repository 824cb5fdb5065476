using System.Management.Automation;
using System.Management.Automation.Host;
using System.Management.Automation.Runspaces;

namespace ChordalTools.Commands.Execution;

/// <summary>Gives a runspace the module's type data and views, and takes the views away again.</summary>
/// <remarks>
/// The shell's own runspace gets them from Update-TypeData and Update-FormatData. Any other may belong to a pool,
/// where those cmdlets and a manifest's FormatsToProcess are unsafe, and so goes through <see cref="PooledSession"/>.
/// A manifest cannot tell the two apart, which is why it lists neither file.
/// </remarks>
internal static class SessionData
{
    private static readonly string s_views = Path.Combine(PrivateLoadContext.ModuleBin, "ChordalTools.Format.ps1xml");

    public static void Add(Runspace runspace, TypeData[] types)
    {
        if (!IsShellsOwn(runspace) && PooledSession.Of(runspace) is { } pooled)
        {
            pooled.AddTypes(types);
            pooled.LoadViews(s_views, isWanted: true);
            return;
        }

        Run("TypeData", new() { ["TypeData"] = types, ["Force"] = true });
        if (!runspace.InitialSessionState.Formats.Any(file => file.FileName == s_views))
        {
            runspace.InitialSessionState.Formats.Add(new SessionStateFormatEntry(s_views));
        }

        Run("FormatData", []);
    }

    /// <summary>The type data stays, as do the assemblies: objects that are still held can be saved.</summary>
    public static void RemoveViews(Runspace runspace)
    {
        if (!IsShellsOwn(runspace) && PooledSession.Of(runspace) is { } pooled)
        {
            pooled.LoadViews(s_views, isWanted: false);
            return;
        }

        InitialSessionStateEntryCollection<SessionStateFormatEntry> files = runspace.InitialSessionState.Formats;
        for (int i = files.Count - 1; i >= 0; i--)
        {
            if (files[i].FileName == s_views)
            {
                files.RemoveItem(i);
            }
        }

        Run("FormatData", []);
    }

    private static bool IsShellsOwn(Runspace runspace)
    {
        try
        {
            return ScriptBlock.Create("$Host").Invoke()[0].BaseObject is IHostSupportsInteractiveSession host
                && host.Runspace == runspace;
        }
        catch (NotImplementedException)
        {
            // A host without a prompt.
            return false;
        }
    }

    // Calling the cmdlet by name would first import the whole of its module.
    private static void Run(string noun, Dictionary<string, object> parameters)
    {
        Type type = Type.GetType(
            $"Microsoft.PowerShell.Commands.Update{noun}Command, Microsoft.PowerShell.Commands.Utility", true)!;
        using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        shell.AddCommand(new CmdletInfo($"Update-{noun}", type)).AddParameters(parameters)
            .AddParameter("WhatIf", false).AddParameter("Confirm", false).AddParameter("Verbose", false).Invoke();
    }
}
