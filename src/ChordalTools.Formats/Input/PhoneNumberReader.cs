using System.Globalization;
using ChordalTools.Input.Intersections;
using PhoneNumbers;

namespace ChordalTools.Formats.Input;

/// <summary>
/// Reads phone numbers with libphonenumber. A number needs only a possible length for its country, since ranges that
/// are new or reserved are not valid ones and still have one owner.
/// </summary>
internal sealed class PhoneNumberReader : IPhoneNumbers
{
    private const int FewestDigits = 5;

    private readonly PhoneNumberUtil _library = PhoneNumberUtil.GetInstance();

    public static IPhoneNumbers Create() => new PhoneNumberReader();

    public bool IsRegion(string region) => _library.GetSupportedRegions().Contains(region);

    public string Normalize(string text, string? region) => Parse(text, region) is { } number
        ? string.Create(
            CultureInfo.InvariantCulture,
            $"{number.CountryCode}{_library.GetNationalSignificantNumber(number)}{number.Extension}")
        : PhoneNumberUtil.NormalizeDigitsOnly(text);

    public string? RegionOf(string text) => Parse(text, null) is { } number
        && _library.GetRegionCodeForCountryCode(number.CountryCode) is var region && IsRegion(region) ? region : null;

    private PhoneNumber? Parse(string text, string? region)
    {
        // Most countries dial abroad with 00.
        text = region is null && text.StartsWith("00", StringComparison.Ordinal) ? $"+{text[2..]}" : text;

        // The library refuses by throwing, which is slow, so it is not asked about what it must refuse.
        if ((region is null && !text.AsSpan().ContainsAny('+', '\uFF0B')) || text.Count(char.IsDigit) < FewestDigits)
        {
            return null;
        }

        try
        {
            PhoneNumber number = _library.Parse(text, region);
            return _library.IsPossibleNumberWithReason(number) == PhoneNumberUtil.ValidationResult.IS_POSSIBLE
                ? number
                : null;
        }
        catch (NumberParseException)
        {
            return null;
        }
    }
}
