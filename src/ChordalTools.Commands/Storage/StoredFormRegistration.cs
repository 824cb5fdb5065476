using System.ComponentModel;
using System.Management.Automation;
using System.Management.Automation.Runspaces;
using System.Reflection;

namespace ChordalTools.Commands;

/// <summary>
/// On import, tells the session to serialise graphs, clique trees and results as their hidden StoredForm property and to restore them from it.
/// It is public only because PowerShell finds it that way.
/// </summary>
/// <remarks>A types file would do the same, but it and the assemblies that it must load first add about a third to the import time.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StoredFormRegistration : IModuleAssemblyInitializer
{
    /// <inheritdoc/>
    public void OnImport()
    {
        if (Runspace.DefaultRunspace is not { InitialSessionState.Types: { } registered } runspace || HasOurTypes(registered))
        {
            return;
        }

        // The properties named here are written beside the stored form, for a session that does not have the module.
        TypeData[] all =
        [
            new(StoredValues.BagTypeName) { SerializationDepth = 1 },
            .. Describe(typeof(Graph), "Name", "VertexCount", "EdgeCount"),
            .. Describe(typeof(CliqueTree), "Width", "IsTriangulated"),
            .. Describe(
                typeof(GraphResult),
                "Value", "Bound", "IsOptimal", "Algorithm", "Elapsed", "Deleted", "Vertices", "Added", "Removed", "Edges", "Colors"),
        ];
        TypeTable? table = FindTypeTable(runspace);
        if (table is null)
        {
            using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
            shell.AddCommand(@"Microsoft.PowerShell.Utility\Update-TypeData").AddParameter("TypeData", all).AddParameter("Force").Invoke();
            return;
        }

        foreach (TypeData type in all)
        {
            // The session rebuilds its table from the registered entries whenever another module's types are removed.
            table.AddType(type);
            registered.Add(new SessionStateTypeEntry(type, isRemove: false));
        }
    }

    private static bool HasOurTypes(IEnumerable<SessionStateTypeEntry> registered) =>
        registered.Any(entry => entry.TypeData?.TypeName == StoredValues.BagTypeName);

    private static TypeData[] Describe(Type type, params string[] plainProperties)
    {
        var live = new TypeData(type.FullName)
        {
            SerializationMethod = "SpecificProperties",
            SerializationDepth = 1,
            PropertySerializationSet = new([.. plainProperties, StoredValues.PropertyName]),
            TypeConverter = typeof(StoredFormConverter),
        };
        MethodInfo getter = typeof(StoredValues).GetMethod(nameof(StoredValues.Store))!;
        live.Members.Add(StoredValues.PropertyName, new CodePropertyData(StoredValues.PropertyName, getter) { IsHidden = true });
        return [live, new($"Deserialized.{type.FullName}") { TargetTypeForDeserialization = type }];
    }

    // No public member gives the session's table, and Update-TypeData, the way round, first loads a large module.
    private static TypeTable? FindTypeTable(Runspace runspace)
    {
        const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;
        object? context = typeof(Runspace).GetProperty("ExecutionContext", Hidden)?.GetValue(runspace);
        return context?.GetType().GetProperty("TypeTable", Hidden)?.GetValue(context) as TypeTable;
    }
}
