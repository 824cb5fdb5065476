using System.Collections.ObjectModel;
using System.Management.Automation;
using System.Reflection;
using ChordalTools.Graphs;
using Microsoft.PowerShell;

namespace ChordalTools.Commands;

/// <summary>
/// Keeps ConvertTo-Json from writing every edge that intervals or shared values imply. It walks all properties of an
/// object, and that walk finds only the count under Edges. Whoever asks for Edges by name gets the edges.
/// </summary>
internal sealed class HugeGraphAdapter : PSPropertyAdapter
{
    // These already make 150 MB of JSON.
    private const int MaxEdgesWritten = 1_000_000;

    public override Collection<PSAdaptedProperty> GetProperties(object baseObject) =>
        [.. typeof(Graph).GetProperties().Select(property => new PSAdaptedProperty(property.Name, property))];

    // Without a property here, PowerShell turns to the graph's own.
    public override PSAdaptedProperty? GetProperty(object baseObject, string propertyName) => null;

    public override object? GetPropertyValue(PSAdaptedProperty adaptedProperty) =>
        adaptedProperty.Name == nameof(Graph.Edges)
            && adaptedProperty.BaseObject is Graph { Topology: not AdjacencyGraph, EdgeCount: > MaxEdgesWritten } huge
            ? huge.Edges.ToString()
            : ((PropertyInfo)adaptedProperty.Tag).GetValue(adaptedProperty.BaseObject);

    public override string GetPropertyTypeName(PSAdaptedProperty adaptedProperty) =>
        ToStringCodeMethods.Type(new(((PropertyInfo)adaptedProperty.Tag).PropertyType));

    public override bool IsGettable(PSAdaptedProperty adaptedProperty) => true;

    public override bool IsSettable(PSAdaptedProperty adaptedProperty) => false;

    public override void SetPropertyValue(PSAdaptedProperty adaptedProperty, object value) =>
        throw new NotSupportedException("A graph never changes.");
}
