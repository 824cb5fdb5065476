namespace ChordalTools.Planning;

/// <summary>Something that every plan must obey.</summary>
/// <param name="name">What the user calls it, such as "-MaxPer Cluster".</param>
internal abstract class PlanRule<TPlan, TModel>(string name)
{
    public string Name => name;

    /// <summary>Posts the rule on the model's free items, beside the items that the model leaves as they are.</summary>
    public abstract void Encode(TModel model);

    /// <summary>Each breach in the user's words. It never uses the encoding, so it can check the search.</summary>
    public abstract IEnumerable<Violation> Violations(TPlan plan);
}

/// <summary>A breach of a rule, and the item that it concerns most.</summary>
internal readonly record struct Violation(int Item, string Text);
