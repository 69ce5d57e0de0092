package kerf.format;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Reads an input's bytes up to the size limit, unpacking gzip. */
final class Bytes {
    private static final int CHUNK = 1 << 18;

    private static final String[][] SIGNATURES = {
        {"PK\003\004", "a zip archive or a workbook", "Unpack it, or save the sheet as CSV."},
        {"\320\317\021\340", "an Excel or Word document", "Save it as CSV or plain text."},
        {"%PDF-", "a PDF document", "Copy the data into a text file."},
        {"{\\rtf", "a rich text document", "Save it as plain text."},
        {"BZh91AY", "a bzip2 archive", "Unpack it with bunzip2."},
        {"\3757zXZ", "an xz archive", "Unpack it with unxz."},
        {"(\265/\375", "a zstd archive", "Unpack it with unzstd."},
        {"\037\213", "a gzip archive inside another", "Unpack it with gunzip."},
    };

    private Bytes() {}

    static byte[] read(InputStream in, String name) throws IOException {
        // Not readNBytes(2): on a file stream, some JDKs seek first, which fails on a pipe.
        byte[] head = new byte[2];
        int length = in.readNBytes(head, 0, head.length);
        // A terminal reports the end only once, so a short head must not be followed by another read.
        if (length < head.length) {
            return Arrays.copyOf(head, length);
        }
        InputStream whole = new Rejoined(head, in);
        byte[] bytes = startsWith(head, "\037\213") ? unpack(whole, name) : readToLimit(whole, name);
        for (String[] signature : SIGNATURES) {
            if (startsWith(bytes, signature[0])) {
                throw new InputException(name, "text", signature[1], signature[2], null);
            }
        }
        return bytes;
    }

    static boolean startsWith(byte[] bytes, String prefix) {
        for (int i = 0; i < prefix.length(); i++) {
            if (i == bytes.length || bytes[i] != (byte) prefix.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private static byte[] unpack(InputStream packed, String name) throws IOException {
        try (InputStream in = new GZIPInputStream(packed, CHUNK)) {
            return readToLimit(in, name);
        } catch (ZipException | EOFException e) {
            throw new InputException(
                    name, "a whole gzip archive", "a damaged or cut one", "Download or pack it again.", e);
        }
    }

    // Chunks, not a doubling array: refusing an endless input then takes no more memory than the limit.
    private static byte[] readToLimit(InputStream in, String name) throws IOException {
        List<byte[]> chunks = new ArrayList<>();
        int size = 0;
        int read;
        do {
            byte[] chunk = new byte[CHUNK];
            read = in.readNBytes(chunk, 0, CHUNK);
            chunks.add(chunk);
            size += read;
            if (size > Text.MAX_BYTES) {
                throw new InputException(
                        name,
                        "at most " + Text.MAX_BYTES / 1_000_000 + " MB of text",
                        "more",
                        "Check that this is the right file.",
                        null);
            }
        } while (read == CHUNK);
        byte[] bytes = new byte[size];
        for (int i = 0; i < chunks.size(); i++) {
            System.arraycopy(chunks.get(i), 0, bytes, i * CHUNK, Math.min(CHUNK, size - i * CHUNK));
        }
        return bytes;
    }

    /** A stream with its first bytes put back, which leaves closing the stream to its owner. */
    private static final class Rejoined extends SequenceInputStream {
        Rejoined(byte[] head, InputStream rest) {
            super(new ByteArrayInputStream(head), new FilterInputStream(rest) {
                @Override
                public void close() {}
            });
        }

        // Java 17's gzip looks for another member only if this is positive, and would drop it on a slow pipe.
        @Override
        public int available() {
            return 1;
        }
    }
}
