using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace ChordalTools.Storage;

/// <summary>
/// A graph, clique tree or result as it travels through Clixml, jobs and remoting. Files of every released version must
/// stay readable: the property names of the records in this folder, and of every result's answer, are part of the
/// format.
/// </summary>
/// <param name="Version">The version of the format.</param>
/// <param name="Data">
/// A SHA-256 hash, then what it is the hash of: a <see cref="StoredSubject"/> as deflated JSON.
/// </param>
/// <param name="InputObjects">The user's own objects, which PowerShell serialises in its usual way.</param>
internal sealed record StoredForm(int Version, byte[] Data, object?[] InputObjects)
{
    public const int CurrentVersion = 1;

    public static JsonSerializerOptions Json { get; } = new()
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        IncludeFields = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new JsonStringEnumConverter() },
    };

    /// <summary>Stores a <see cref="Graph"/>, <see cref="CliqueTree"/> or <see cref="GraphResult"/>.</summary>
    public static StoredForm Of(object subject)
    {
        List<object?> inputObjects = [];
        using var data = new MemoryStream();
        data.Write(new byte[SHA256.HashSizeInBytes]);
        using (var packed = new DeflateStream(data, CompressionLevel.Fastest, leaveOpen: true))
        {
            JsonSerializer.Serialize(packed, StoredSubject.Of(subject, inputObjects), Json);
        }

        byte[] bytes = data.ToArray();
        SHA256.HashData(bytes.AsSpan(SHA256.HashSizeInBytes), bytes);
        return new(CurrentVersion, bytes, [.. inputObjects]);
    }

    /// <summary>
    /// The object that was stored. <paramref name="makeRow"/> makes the InputObject for a table's row from its names
    /// and cells.
    /// </summary>
    public object Restore(Func<string[], object?[], object> makeRow)
    {
        const int HashSize = SHA256.HashSizeInBytes;
        if (Version > CurrentVersion)
        {
            throw StorageErrors.TooNew(
                $"It has format version {Version}, and this ChordalTools reads up to version {CurrentVersion}");
        }

        if (Version < 1 || Data.Length < HashSize
            || !Data.AsSpan(0, HashSize).SequenceEqual(SHA256.HashData(Data.AsSpan(HashSize))))
        {
            throw StorageErrors.Damaged("its data does not match its checksum");
        }

        try
        {
            using var json =
                new DeflateStream(new MemoryStream(Data, HashSize, Data.Length - HashSize), CompressionMode.Decompress);
            return JsonSerializer.Deserialize<StoredSubject>(json, Json)!.Restore(InputObjects, makeRow);
        }
        catch (Exception error) when (error is not (ChordalToolsException or OutOfMemoryException))
        {
            // Data that another program made can be wrong in any way, and each way fails differently.
            throw StorageErrors.Damaged("its parts do not fit together", error);
        }
    }
}
