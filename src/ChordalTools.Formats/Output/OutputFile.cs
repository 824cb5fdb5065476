using System.IO.Compression;
using System.Text;

namespace ChordalTools.Formats.Output;

/// <summary>
/// Writes a file under a temporary name in its folder and then renames it, so that a failure or Ctrl+C never damages
/// the old one.
/// </summary>
internal sealed class OutputFile(string path, bool force, bool noClobber)
{
    private const int BufferSize = 1 << 16;

    // Windows' codes for a sharing violation, a lock violation, and a replaced file that cannot be removed.
    private static readonly int[] s_inUse =
        [.. new uint[] { 0x80070020, 0x80070021, 0x80070497 }.Select(code => (int)code)];

    // Virus scanners and indexers hold a new file for a moment.
    private static readonly int[] s_retryAfterMilliseconds = [50, 200, 750];

    /// <summary>The extension that names the format, with any .gz after it.</summary>
    public static string ExtensionOf(string path) => KindOf(path) + (IsPacked(path) ? path[^3..] : "");

    /// <summary>The extension that names the format.</summary>
    public static string KindOf(string path) => Path.GetExtension(IsPacked(path) ? path[..^3] : path);

    /// <summary>Text with LF line ends, by default in UTF-8. Disposing of it leaves the stream open.</summary>
    public static TextWriter AsText(Stream bytes, Encoding? encoding = null) =>
        new StreamWriter(bytes, encoding ?? new UTF8Encoding(false), BufferSize, leaveOpen: true) { NewLine = "\n" };

    /// <summary>Fails where writing is sure to, without changing anything.</summary>
    public void Check()
    {
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw WriteErrors.NotAFile(path, "a folder");
        }

        FileInfo target = Guarded(FindTarget);
        if (target.DirectoryName == "/dev" || path.StartsWith("/dev/std", StringComparison.Ordinal)
            || (target.FullName.StartsWith(@"\\.\", StringComparison.Ordinal) && !target.FullName.Contains(':')))
        {
            throw WriteErrors.NotAFile(path, "a device");
        }

        if (target.Exists && (noClobber || (target.IsReadOnly && !force)))
        {
            throw noClobber ? WriteErrors.FileExists(path) : WriteErrors.FileReadOnly(path);
        }

        if (!force && !Directory.Exists(target.DirectoryName))
        {
            throw WriteErrors.FolderNotFound(path);
        }

        // Windows cannot replace a file that is open, and the user should hear of it before a long search.
        if (OperatingSystem.IsWindows() && target.Exists && FindLock(target) is { } inUse)
        {
            throw WriteErrors.InUse(path, inUse);
        }
    }

    public FileInfo Write(Action<TextWriter> writeContent, CancellationToken token) => WriteBytes(
        bytes =>
        {
            using TextWriter text = AsText(bytes);
            writeContent(text);
        },
        token);

    public FileInfo WriteBytes(Action<Stream> writeContent, CancellationToken token)
    {
        Check();
        return Guarded(() =>
        {
            FileInfo target = FindTarget();
            string temporary = Path.Combine(
                Directory.CreateDirectory(target.DirectoryName!).FullName, $".{Path.GetRandomFileName()}.tmp");
            try
            {
                WriteTemporary(temporary, target, writeContent);
                token.ThrowIfCancellationRequested();
                Patiently(() => Replace(temporary, target));
            }
            finally
            {
                File.Delete(temporary);
            }

            return new FileInfo(path);
        });
    }

    private static bool IsPacked(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    private static void Patiently(Action step)
    {
        foreach (int pause in s_retryAfterMilliseconds)
        {
            try
            {
                step();
                return;
            }
            catch (IOException error) when (s_inUse.Contains(error.HResult))
            {
                Thread.Sleep(pause);
            }
        }

        step();
    }

    private static Exception? FindLock(FileInfo file)
    {
        try
        {
            Patiently(
                () => file.Open(FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose());
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return s_inUse.Contains(error.HResult) ? error : null;
        }
    }

    // Renaming onto a link would replace the link, and leave the file that the user means as it was.
    private FileInfo FindTarget()
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file : new(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    private void WriteTemporary(string temporary, FileInfo target, Action<Stream> writeContent)
    {
        using var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write);
        if (target.Exists && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(file.SafeFileHandle, target.UnixFileMode);
        }

        using (GZipStream? packed = IsPacked(path) ? new(file, CompressionLevel.Optimal, leaveOpen: true) : null)
        {
            writeContent(packed ?? (Stream)file);
        }

        file.Flush(flushToDisk: true);
    }

    private void Replace(string temporary, FileInfo target)
    {
        if (!OperatingSystem.IsWindows() || !target.Exists)
        {
            File.Move(temporary, target.FullName, overwrite: !noClobber);
            return;
        }

        // Changing an attribute takes a right that writing does not, so it is done only where it must be.
        bool isReadOnly = target.IsReadOnly;
        if (isReadOnly)
        {
            target.IsReadOnly = false;
        }

        try
        {
            // Unlike a move, this keeps the old file's access rules.
            File.Replace(temporary, target.FullName, destinationBackupFileName: null, ignoreMetadataErrors: true);
        }
        catch (IOException error) when (!s_inUse.Contains(error.HResult) || !File.Exists(target.FullName))
        {
            // Some shares and drives cannot replace, and a replacement that fails halfway has removed the old file.
            File.Move(temporary, target.FullName, overwrite: true);
        }
        finally
        {
            if (isReadOnly)
            {
                target.IsReadOnly = true;
            }
        }
    }

    private FileInfo Guarded(Func<FileInfo> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw s_inUse.Contains(error.HResult)
                ? WriteErrors.InUse(path, error)
                : WriteErrors.Unwritable(path, error);
        }
    }
}
