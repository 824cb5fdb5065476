namespace ChordalTools.Planning;

/// <summary>A whole number to minimise.</summary>
/// <param name="name">Its name among the Objectives of a result.</param>
internal abstract class PlanObjective<TPlan, TModel>(string name)
{
    public string Name => name;

    /// <summary>It never uses the encoding, so it can check the search.</summary>
    public abstract long ValueOf(TPlan plan);

    /// <summary>
    /// A sum whose least value, for any choice of the free items, is the value of the whole plan. So the items that the
    /// model leaves as they are count too.
    /// </summary>
    public abstract LinearSum Encode(TModel model);

    /// <summary>A value or bound in the user's units.</summary>
    public virtual decimal ToDecimal(long value) => value;
}
