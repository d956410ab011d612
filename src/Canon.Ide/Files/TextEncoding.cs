using System.Text;
using System.Text.Unicode;

namespace Canon.Ide.Files;

/// <summary>How a file spells its text. Encoding what was decoded gives back the same bytes.</summary>
internal sealed class TextEncoding
{
    private const int SampleLength = 8192;

    private static readonly Encoding Utf8Text = new UTF8Encoding(false, throwOnInvalidBytes: true);
    private static readonly Encoding LittleEndian = new UnicodeEncoding(
        bigEndian: false,
        false,
        throwOnInvalidBytes: true);
    private static readonly Encoding BigEndian = new UnicodeEncoding(bigEndian: true, false, throwOnInvalidBytes: true);
    private static readonly Encoding Latin1 = Encoding.GetEncoding(
        "latin1",
        EncoderFallback.ExceptionFallback,
        DecoderFallback.ExceptionFallback);

    private readonly Encoding _encoding;
    private readonly byte[] _mark;
    private bool _isMixed;

    private TextEncoding(Encoding encoding, ReadOnlySpan<byte> mark = default) =>
        (_encoding, _mark) = (encoding, mark.ToArray());

    /// <summary>The text without its byte order mark, or null if the bytes are no text.</summary>
    public static (string Text, TextEncoding Encoding)? Decode(ReadOnlySpan<byte> bytes)
    {
        var detected = Detect(bytes);
        try
        {
            var content = bytes[detected._mark.Length..];
            var mixed = detected._encoding == Latin1 ? MixedUtf8.Decode(content) : null;
            var text = mixed ?? detected._encoding.GetString(content);
            detected._isMixed = mixed is not null;
            return IsBinary(text.AsSpan(0, Math.Min(text.Length, SampleLength))) ? null : (text, detected);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    /// <exception cref="EncoderFallbackException">The text holds a character that this encoding lacks.</exception>
    public byte[] Encode(string text) =>
        [.. _mark, .. _isMixed ? MixedUtf8.Encode(text, Utf8Text) : _encoding.GetBytes(text)];

    private static TextEncoding Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, ..] => new(LittleEndian, bytes[..2]),
        [0xFE, 0xFF, ..] => new(BigEndian, bytes[..2]),
        [0xEF, 0xBB, 0xBF, ..] => new(EightBit(bytes), bytes[..3]),
        _ => new(UnmarkedUtf16(bytes) ?? EightBit(bytes)),
    };

    // Latin-1 maps every byte to a character, so it also carries any other 8-bit code page through a rewrite.
    private static Encoding EightBit(ReadOnlySpan<byte> bytes) => Utf8.IsValid(bytes) ? Utf8Text : Latin1;

    // Markup and formulas are ASCII in any language, so UTF-16 shows as zeros in every other byte.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        var sample = bytes[..Math.Min(bytes.Length, SampleLength)];
        if (bytes.Length % 2 != 0 || !sample.Contains((byte)0))
            return null;

        Span<int> zeros = [0, 0];
        for (var position = 0; position < sample.Length; position++)
            zeros[position % 2] += sample[position] == 0 ? 1 : 0;

        var enough = sample.Length / 20;
        return zeros[1] > enough + 4 * zeros[0] ? LittleEndian : zeros[0] > enough + 4 * zeros[1] ? BigEndian : null;
    }

    // A stray control character, as left by a paste from a PDF, does not make a manuscript binary.
    private static bool IsBinary(ReadOnlySpan<char> sample)
    {
        var controls = 0;
        foreach (var character in sample)
            controls += character < ' ' && !char.IsWhiteSpace(character) ? 1 : 0;
        return controls > 2 + sample.Length / 50 && (sample.Contains('\0') || controls > sample.Length / 10);
    }
}
