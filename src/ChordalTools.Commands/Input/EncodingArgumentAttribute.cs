using System.Collections;
using System.Globalization;
using System.Management.Automation;
using System.Management.Automation.Language;
using System.Text;
using ChordalTools.Commands.Binding;

namespace ChordalTools.Commands.Input;

/// <summary>
/// Accepts and completes what Get-Content accepts for -Encoding: PowerShell's names, other names, code pages and
/// Encoding objects.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class EncodingArgumentAttribute : ArgumentTransformationAttribute, IArgumentCompleter
{
    private static readonly string[] s_offered =
    [
        "ansi", "ascii", "bigendianunicode", "bigendianutf32", "latin1", "oem", "unicode", "utf8", "utf8BOM", "utf32",
        "windows-1250", "windows-1251", "windows-1252",
    ];

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        if (PSValues.Unwrap(inputData) is Encoding given)
        {
            return given;
        }

        string name = PSValues.ToText(inputData).ToLowerInvariant();
        try
        {
            return name switch
            {
                "utf8" or "utf8nobom" => new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
                "utf8bom" => Encoding.UTF8,
                "bigendianunicode" => Encoding.BigEndianUnicode,
                "utf32" => Encoding.UTF32,
                "bigendianutf32" => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
                "ansi" => OfPage(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
                "oem" => OfPage(CultureInfo.CurrentCulture.TextInfo.OEMCodePage),
                _ when int.TryParse(
                    name.StartsWith("cp", StringComparison.Ordinal) ? name[2..] : name,
                    CultureInfo.InvariantCulture,
                    out int page) =>
                    OfPage(page),
                _ => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name),
            };
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new ArgumentTransformationMetadataException($"'{name}' is not an encoding. "
                + "Use a name such as utf8, unicode or windows-1251, or a code page number.", error);
        }
    }

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst,
        IDictionary fakeBoundParameters) =>
        s_offered.Where(name => name.StartsWith(wordToComplete, StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(name));

    private static Encoding OfPage(int page) =>
        CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);
}
