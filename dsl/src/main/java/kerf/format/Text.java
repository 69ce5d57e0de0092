package kerf.format;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import kerf.format.lexical.Blanks;
import org.jspecify.annotations.Nullable;

/**
 * A decoded input, which every reader takes. Gzip is unpacked, the encoding is detected, line ends become line
 * feeds, and a byte-order mark and trailing NULs or Ctrl-Z are gone. Every failure is an {@link InputException}.
 */
public final class Text {
    /** The most bytes that an input, and so a line, may have once unpacked. */
    public static final int MAX_BYTES = 64_000_000;

    private static final int MAX_LINES = 8_000_000;
    private static final int MAX_QUOTED = 40;
    private static final char BYTE_ORDER_MARK = '\ufeff';
    private static final char UNDECODABLE = '\ufffd';
    private static final char CTRL_Z = 26;

    private final String name;
    private final String content;
    private final boolean certain;

    private Text(String raw, String name, boolean certain) {
        int start = !raw.isEmpty() && raw.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
        int end = raw.length();
        for (int i = end - 1; i >= start && raw.charAt(i) <= ' '; i--) {
            end = raw.charAt(i) == 0 || raw.charAt(i) == CTRL_Z ? i : end;
        }
        String body = raw.substring(start, end);
        this.content =
                body.indexOf('\r') < 0 ? body : body.replace("\r\n", "\n").replace('\r', '\n');
        this.name = name;
        this.certain = certain;
        if (content.length() > MAX_LINES && lineAt(content.length() - 1) > MAX_LINES) {
            throw new InputException(
                    name, "at most 8,000,000 lines", "more", "Check that this is the right file.", null);
        }
        int nul = content.indexOf(0);
        if (nul >= 0) {
            throw error(nul, "text", "a NUL byte", "The file is binary or damaged; save it as plain text.");
        }
    }

    /** Wraps a string, which messages call {@code name}. */
    public static Text of(String content, String name) {
        return new Text(content, name, true);
    }

    /** Reads a file. */
    public static Text read(Path file) {
        return read(file, null);
    }

    /** Reads a file in the given encoding, unless that is null or the file marks its own. */
    public static Text read(Path file, @Nullable Charset charset) {
        try (InputStream in = open(file)) {
            return decode(Bytes.read(in, file.toString()), file.toString(), charset);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Reads a stream to its end and leaves it open. Messages call it {@code name}. */
    public static Text read(InputStream in, String name) {
        try {
            return decode(Bytes.read(in, name), name, null);
        } catch (IOException e) {
            throw new InputException(name, "readable input", "an error (" + e.getMessage() + ")", "", e);
        }
    }

    /** What messages call this input. */
    public String name() {
        return name;
    }

    /** The characters. Offsets count in this string. */
    public String content() {
        return content;
    }

    /**
     * Returns this text if all its letters are known. Readers of numbers need not ask, since digits are the same in
     * every code page.
     *
     * @throws InputException if the encoding is one that the bytes do not reveal
     */
    public Text requireKnownEncoding() {
        for (int i = 0; !certain && i < content.length(); i++) {
            if (content.charAt(i) > 127) {
                throw error(
                        i,
                        "UTF-8, UTF-16, or Western or Cyrillic text in a legacy code page",
                        "bytes in an unknown encoding",
                        "Save the file as UTF-8, or name its charset when reading it.");
            }
        }
        return this;
    }

    /**
     * This text with blanks for each line that begins with one of some letters, in either case. Places stay as they
     * are, and the commas and digits of a comment then say nothing about how the numbers are written.
     */
    public Text withoutComments(String... beginnings) {
        StringBuilder blanked = null;
        for (int start = 0, end; start < content.length(); start = end + 1) {
            end = content.indexOf('\n', start);
            end = end < 0 ? content.length() : end;
            if (beginsWithAny(start, end, beginnings)) {
                blanked = blanked == null ? new StringBuilder(content) : blanked;
                for (int i = start; i < end; i++) {
                    blanked.setCharAt(i, ' ');
                }
            }
        }
        return blanked == null ? this : new Text(blanked.toString(), name, certain);
    }

    private boolean beginsWithAny(int start, int end, String[] beginnings) {
        int first = start;
        while (first < end && (Blanks.isBlank(content.charAt(first)) || content.charAt(first) == '"')) {
            first++;
        }
        for (String beginning : beginnings) {
            if (content.regionMatches(true, first, beginning, 0, beginning.length())) {
                return true;
            }
        }
        return false;
    }

    /** The line that holds an offset, counted from 1. It takes time in proportion to the offset. */
    public int lineAt(int offset) {
        int line = 1;
        for (int i = content.indexOf('\n'); i >= 0 && i < offset; i = content.indexOf('\n', i + 1)) {
            line++;
        }
        return line;
    }

    /** Makes an error about the place at an offset. {@code fix} is whole sentences, or empty. */
    public InputException error(int offset, String expected, String found, String fix) {
        int at = Math.min(offset, content.length());
        int column = content.codePointCount(content.lastIndexOf('\n', at - 1) + 1, at) + 1;
        return new InputException(name, lineAt(at), column, expected, found, fix, null);
    }

    /** Quotes a user's text for a message: shortened, and with invisible characters spelled out. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (i >= MAX_QUOTED && !Character.isLowSurrogate(c)) {
                return quoted.append("...\"").toString();
            } else if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                quoted.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }

    private static Text decode(byte[] bytes, String name, @Nullable Charset named) {
        Charset marked = Encodings.marked(bytes);
        Charset known = marked != null ? marked : named;
        String decoded = new String(bytes, known != null ? known : StandardCharsets.UTF_8);
        boolean clean = decoded.indexOf(UNDECODABLE) < 0;
        if (clean || ((known == null || known.equals(StandardCharsets.UTF_8)) && Encodings.isUtf8(bytes))) {
            return new Text(decoded, name, true);
        }
        if (known != null) {
            return new Text(decoded, name, false);
        }
        CodePage page = CodePage.guess(bytes);
        return new Text(new String(bytes, page.charset()), name, page.isCertain());
    }

    // FileInputStream is loaded already, while channels cost a native library and some thirty classes.
    private static InputStream open(Path file) throws IOException {
        boolean plain = file.getFileSystem().equals(FileSystems.getDefault());
        return plain ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
    }

    private static InputException unreadable(Path file, IOException cause) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            return new InputException(name, "a file", "a folder", "Name a file inside it.", cause);
        } else if (Files.notExists(file)) {
            return new InputException(name, "a file", "no such file", "Check the path.", cause);
        } else if (!Files.isReadable(file)) {
            return new InputException(name, "a readable file", "no permission to read it", "", cause);
        }
        return new InputException(name, "a readable file", "an error (" + cause.getMessage() + ")", "", cause);
    }
}
