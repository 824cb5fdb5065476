using System.Collections.ObjectModel;
using System.Management.Automation.Runspaces;
using System.Reflection;

namespace ChordalTools.Commands.Execution;

/// <summary>Changes the type data and views of a runspace while others of its pool open or import.</summary>
/// <remarks>
/// The runspaces of a pool have their own tables, but share the lists of entries from which PowerShell rebuilds those.
/// It reads the lists without a lock, and skips a file that is listed. So by any public route only one runspace of a
/// pool gets the data, and imports at the same moment can fail. This uses non-public members instead.
/// </remarks>
internal sealed class PooledSession(InitialSessionState shared, object context, TypeTable table, MethodInfo loadViews)
{
    private const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;
    private const string ItemsField = "_internalCollection";

    /// <summary>Null in a version of PowerShell that lacks one of the members.</summary>
    public static PooledSession? Of(Runspace runspace) => runspace.InitialSessionState is var shared
        && Property(runspace, "ExecutionContext") is { } context && Property(context, "TypeTable") is TypeTable table
        && typeof(InitialSessionState).GetMethod("UpdateFormats", Hidden, [context.GetType(), typeof(bool)]) is { } load
        && shared.Types.GetType().GetField(ItemsField, Hidden)?.FieldType == typeof(Collection<SessionStateTypeEntry>)
            ? new(shared, context, table, load)
            : null;

    public void AddTypes(TypeData[] types)
    {
        foreach (TypeData type in types)
        {
            type.IsOverride = true;
            table.AddType(type);
        }

        Register(
            shared.Types,
            Array.ConvertAll(types, type => new SessionStateTypeEntry(type, isRemove: false)),
            entry => entry.TypeData?.TypeName == types[0].TypeName);
    }

    /// <summary>Rebuilds this runspace's views with or without the file. It stays listed for the others.</summary>
    public void LoadViews(string path, bool isWanted)
    {
        Register(shared.Formats, [new(path)], entry => entry.FileName == path);
        InitialSessionState own = InitialSessionState.Create();
        own.Formats.Add(shared.Formats.Clone().Where(entry => isWanted || entry.FileName != path));
        (own.DisableFormatUpdates, own.ThrowOnRunspaceOpenError) = (shared.DisableFormatUpdates, true);
        loadViews.Invoke(own, BindingFlags.DoNotWrapExceptions, null, [context, false], null);
    }

    // Without an entry, our data would be lost when another module's is added or removed.
    private static void Register<T>(InitialSessionStateEntryCollection<T> list, T[] entries, Func<T, bool> isOurs)
        where T : InitialSessionStateEntry
    {
        lock (list.GetType().GetField("_syncObject", Hidden)?.GetValue(list) ?? list)
        {
            // A runspace that is reading the list goes on with the old items, where a change to them would fail it.
            if (!list.Any(isOurs))
            {
                list.GetType().GetField(ItemsField, Hidden)!.SetValue(list, new Collection<T>([.. list, .. entries]));
            }
        }
    }

    private static object? Property(object owner, string name) =>
        owner.GetType().GetProperty(name, Hidden)?.GetValue(owner);
}
