using System.Text;
using Canon.Ide.Files;

namespace Canon.LanguageServer.Files;

/// <summary>
/// Writes files so that none is ever half written: the new content goes to a hidden file beside the old one,
/// reaches the disk, and only then takes its name. That would part a file from its hard links, so such a file is
/// overwritten in place, with copies beside it from which <see cref="Leftovers"/> can undo a kill.
/// </summary>
/// <param name="write">Puts the bytes into the hidden file. Tests pass one that fails or is interrupted.</param>
internal sealed class AtomicFile(Action<FileStream, byte[]> write)
{
    public static AtomicFile Default { get; } = new((stream, bytes) => stream.Write(bytes));

    /// <summary>
    /// Replaces a file's text, and keeps its encoding, its permissions and the links that lead to it.
    /// </summary>
    /// <exception cref="IOException">The file is left as it was, for the reason in the message.</exception>
    public void Replace(string path, string oldText, string newText)
    {
        var target = Links.RealPath(path);
        var oldBytes = Disk.ReadBytes(new FileInfo(target));
        if (TextEncoding.Decode(oldBytes) is not var (text, encoding) || text != oldText)
            throw Changed();
        if (new FileInfo(target).IsReadOnly)
            throw new IOException("the file is read-only");

        if (HardLinks.MayExist(target))
        {
            ReplaceInPlace(target, oldBytes, Encode(encoding, newText));
            return;
        }

        WriteBeside(target, Encode(encoding, newText), draft =>
        {
            EnsureUnchanged(target, oldBytes);

            // Windows keeps the access list only through Replace.
            if (OperatingSystem.IsWindows())
                File.Replace(draft, target, null);
            else
                File.Move(draft, target, overwrite: true);
        });
    }

    /// <summary>Writes a new UTF-8 file.</summary>
    /// <exception cref="IOException">The file exists, or could not be written.</exception>
    public void Create(string path, string text) =>
        WriteBeside(path, Encoding.UTF8.GetBytes(text), draft => File.Move(draft, path, overwrite: false));

    private void ReplaceInPlace(string target, byte[] oldBytes, byte[] newBytes)
    {
        var copies = Leftovers.CopiesOf(target);
        WriteBeside(target, newBytes, draft => File.Move(draft, copies.New, overwrite: false));
        var isWhole = true;
        try
        {
            WriteBeside(target, oldBytes, draft => File.Move(draft, copies.Old, overwrite: true));
            EnsureUnchanged(target, oldBytes);
            using var file = new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.Read, 0);
            try
            {
                isWhole = false;
                Leftovers.Overwrite(file, newBytes, write);
                isWhole = true;
            }
            catch (IOException)
            {
                Leftovers.Overwrite(file, oldBytes, (stream, bytes) => stream.Write(bytes));
                isWhole = true;
                throw;
            }
        }
        finally
        {
            if (isWhole)
            {
                File.Delete(copies.Old);
                File.Delete(copies.New);
            }
        }
    }

    private static void EnsureUnchanged(string target, byte[] bytes)
    {
        if (!Disk.ReadBytes(new FileInfo(target)).AsSpan().SequenceEqual(bytes))
            throw Changed();
    }

    private void WriteBeside(string target, byte[] bytes, Action<string> commit)
    {
        var draft = Leftovers.DraftFor(target);
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, 0))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                write(stream, bytes);
                stream.Flush(flushToDisk: true);
            }

            commit(draft);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }

    private static byte[] Encode(TextEncoding encoding, string text)
    {
        try
        {
            return encoding.Encode(text);
        }
        catch (EncoderFallbackException exception)
        {
            throw new IOException("the new text cannot be written in the file's encoding", exception);
        }
    }

    private static IOException Changed() => new("the file has changed since it was read");
}
