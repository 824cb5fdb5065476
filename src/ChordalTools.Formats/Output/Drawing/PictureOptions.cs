using ChordalTools.Output;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>What the user asked of a picture.</summary>
/// <param name="Title">The heading; null for the usual one.</param>
/// <param name="AnswerOnly">Leaves out the vertices that play no part.</param>
/// <param name="Columns">The names that the user's table has for things.</param>
internal sealed record PictureOptions(string? Title = null, bool AnswerOnly = false, UserColumns? Columns = null);
