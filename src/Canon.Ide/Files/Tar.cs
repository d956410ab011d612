using System.Globalization;
using System.Text;

namespace Canon.Ide.Files;

/// <summary>
/// Reads the tar format, with GNU's and POSIX's long names. The framework's reader does not run in a browser.
/// </summary>
internal static class Tar
{
    public const int BlockLength = 512;

    // A compressed tar cannot skip, so even what is no text must be unpacked, and so must be bounded.
    private const long MaxLength = 1L << 30;
    private const int MaxLengthOfNotes = 32 << 20;

    private static readonly Range NameField = ..100;
    private static readonly Range LengthField = 124..136;
    private static readonly Range ChecksumField = 148..156;
    private static readonly Range LinkField = 157..257;
    private static readonly Range PrefixField = 345..500;

    public static bool IsHeader(ReadOnlySpan<byte> block)
    {
        if (block.Length < BlockLength)
            return false;

        // The checksum counts its own field as spaces.
        var sum = 0;
        for (var position = 0; position < BlockLength; position++)
            sum += position is >= 148 and < 156 ? ' ' : block[position];
        return Octal(block[ChecksumField]) == sum;
    }

    public static IEnumerable<ArchiveEntry> Entries(Stream tar)
    {
        var (header, total, inNotes) = (new byte[BlockLength], 0L, 0L);

        // Some entries are notes that give the next one's long name.
        var notes = new Dictionary<string, string>();
        while (ReadHeader(tar, header))
        {
            var length = Octal(header.AsSpan(LengthField)) ?? MaxLength;
            if ((total += BlockLength + length) > MaxLength)
                throw new InvalidDataException("it unpacks to more than the limit of 1 GB");

            using var content = new Section(tar, length);
            var kind = (char)header[156];
            if (kind is 'L' or 'K' or 'x' or 'g' && (inNotes += BlockLength + length) > MaxLengthOfNotes)
                throw new InvalidDataException("its headers are longer than the limit of 32 MB");

            if (kind is 'L' or 'K' or 'x')
            {
                ReadNote(kind, content, length, notes);
            }
            else if (kind != 'g')
            {
                yield return EntryOf(header, notes, length, content);
                notes.Clear();
            }

            content.CopyTo(Stream.Null);
            using var padding = new Section(tar, (BlockLength - length % BlockLength) % BlockLength);
            padding.CopyTo(Stream.Null);
        }
    }

    public static InvalidDataException CutShort() => new("it is cut short");

    private static bool ReadHeader(Stream tar, byte[] header)
    {
        if (tar.ReadAtLeast(header, BlockLength, throwOnEndOfStream: false) < BlockLength)
            throw CutShort();

        var isEnd = !header.AsSpan().ContainsAnyExcept((byte)0);
        return isEnd || IsHeader(header) ? !isEnd : throw new InvalidDataException("a header is damaged");
    }

    private static ArchiveEntry EntryOf(byte[] header, Dictionary<string, string> notes, long length, Stream content)
    {
        var prefix = header.AsSpan(257).StartsWith("ustar\0"u8) ? Text(header.AsSpan(PrefixField)) : "";
        var name = notes.GetValueOrDefault("path")
            ?? (prefix.Length > 0 ? prefix + "/" : "") + Text(header.AsSpan(NameField));
        var link = notes.GetValueOrDefault("linkpath") ?? Text(header.AsSpan(LinkField));
        return new ArchiveEntry(name, length, content)
        {
            IsFolder = header[156] == '5' || name.EndsWith('/'),
            LinkTarget = (char)header[156] switch
            {
                '1' => link,
                '2' => Archive.TargetOf(name, link),
                _ => null,
            },
        };
    }

    private static void ReadNote(char kind, Stream content, long length, Dictionary<string, string> notes)
    {
        var note = new byte[length];
        content.ReadExactly(note);
        if (kind != 'x')
        {
            notes[kind == 'L' ? "path" : "linkpath"] = Text(note);
            return;
        }

        // Each record is "LENGTH KEY=VALUE\n", and its length counts all of that.
        for (var rest = note.AsSpan(); rest.IndexOf((byte)' ') is > 0 and var space;)
        {
            var isNumber = int.TryParse(rest[..space], CultureInfo.InvariantCulture, out var end);
            if (!isNumber || end < space + 2 || end > rest.Length)
                return;
            if (Text(rest[(space + 1)..(end - 1)]).Split('=', 2) is [("path" or "linkpath") and var key, var value])
                notes[key] = value;
            rest = rest[end..];
        }
    }

    private static string Text(ReadOnlySpan<byte> field) =>
        Encoding.UTF8.GetString(field.IndexOf((byte)0) is >= 0 and var end ? field[..end] : field);

    private static long? Octal(ReadOnlySpan<byte> field)
    {
        var digits = Text(field).Trim();
        return digits.All(digit => digit is >= '0' and <= '7') && digits.Length > 0 ? Convert.ToInt64(digits, 8) : null;
    }

    /// <summary>The next bytes of a stream, which must all be there.</summary>
    private sealed class Section(Stream whole, long length) : Stream
    {
        private long _left = length;

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            var wanted = (int)Math.Min(count, _left);
            var read = wanted == 0 ? 0 : whole.Read(buffer, offset, wanted);
            _left -= read;
            return read == 0 && wanted > 0 ? throw CutShort() : read;
        }

        public override void Flush() => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
