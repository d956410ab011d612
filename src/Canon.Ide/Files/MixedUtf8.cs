using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Canon.Ide.Files;

/// <summary>
/// UTF-8 with stray bytes of another encoding, as left by two editors. Each such byte is read as a character for
/// private use, and written back as the same byte.
/// </summary>
internal static class MixedUtf8
{
    private const int StandIns = 0xF700;

    /// <summary>
    /// Null unless some of the bytes are UTF-8 beyond ASCII, and the text can be written back exactly.
    /// </summary>
    public static string? Decode(ReadOnlySpan<byte> bytes)
    {
        var text = new char[bytes.Length];
        var length = 0;
        for (var rest = bytes; !rest.IsEmpty;)
        {
            var status = Utf8.ToUtf16(rest, text.AsSpan(length), out var read, out var written, false);
            if (text.AsSpan(length, written).ContainsAnyInRange((char)(StandIns + 0x80), (char)(StandIns + 0xFF)))
                return null;

            length += written;
            if (status != OperationStatus.Done)
                text[length++] = (char)(StandIns + rest[read++]);
            rest = rest[read..];
        }

        return length < bytes.Length ? new string(text, 0, length) : null;
    }

    /// <exception cref="EncoderFallbackException">The text holds half of a surrogate pair.</exception>
    public static byte[] Encode(ReadOnlySpan<char> text, Encoding utf8)
    {
        var bytes = new ArrayBufferWriter<byte>();
        while (text.IndexOfAnyInRange((char)(StandIns + 0x80), (char)(StandIns + 0xFF)) is >= 0 and var stray)
        {
            utf8.GetBytes(text[..stray], bytes);
            bytes.Write([(byte)(text[stray] - StandIns)]);
            text = text[(stray + 1)..];
        }

        utf8.GetBytes(text, bytes);
        return bytes.WrittenSpan.ToArray();
    }
}
