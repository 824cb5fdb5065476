using System.ComponentModel;
using System.Management.Automation;
using System.Management.Automation.Runspaces;
using System.Reflection;
using ChordalTools.Commands.Execution;

namespace ChordalTools.Commands;

/// <summary>
/// On import, gives the session the default views, and tells it to serialise graphs, clique trees and results as their
/// hidden StoredForm property and to restore them from it. It is public only because PowerShell finds it that way.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StoredFormRegistration : IModuleAssemblyInitializer, IModuleAssemblyCleanup
{
    /// <inheritdoc/>
    public void OnImport()
    {
        Model.WholeJson.ToPlain = JsonValues.ToPlain;
        Model.UserRow.MakeReadable = ReadableRows.MakeReadable;
        if (Runspace.DefaultRunspace is not { InitialSessionState: not null } runspace)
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
                "Summary", "Value", "Bound", "IsOptimal", "Algorithm", "Elapsed", "Deleted", "Vertices", "Added",
                "Removed", "Edges", "Colors", "Unassigned"),
        ];
        SessionData.Add(runspace, all);
    }

    /// <inheritdoc/>
    public void OnRemove(PSModuleInfo psModuleInfo)
    {
        if (Runspace.DefaultRunspace is { InitialSessionState: not null } runspace)
        {
            SessionData.RemoveViews(runspace);
        }
    }

    private static TypeData[] Describe(Type type, params string[] plainProperties)
    {
        var live = new TypeData(type.FullName)
        {
            SerializationMethod = "SpecificProperties",
            SerializationDepth = 1,
            PropertySerializationSet = new([.. plainProperties, StoredValues.PropertyName]),
            TypeConverter = typeof(StoredFormConverter),
            TypeAdapter = type == typeof(Graph) ? typeof(HugeGraphAdapter) : null,
        };
        MethodInfo getter = typeof(StoredValues).GetMethod(nameof(StoredValues.Store))!;
        live.Members.Add(
            StoredValues.PropertyName, new CodePropertyData(StoredValues.PropertyName, getter) { IsHidden = true });
        return [live, new($"Deserialized.{type.FullName}") { TargetTypeForDeserialization = type }];
    }
}
