package kerf.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import kerf.format.InputException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A workbook as the zip archive that it is: its size once unpacked, and the XML of its parts. */
final class WorkbookArchive implements AutoCloseable {
    /** The most bytes that a workbook may unpack to: about a million rows of five cells. */
    private static final long MAX_UNPACKED = 256_000_000;

    private static final String CONTENT_TYPES = "[Content_Types].xml";
    private static final int CHUNK = 1 << 16;

    private final String name;
    private final ZipFile zip;
    private final List<ZipArchiveEntry> parts;

    WorkbookArchive(Path file) throws IOException {
        name = file.toString();
        zip = ZipFile.builder().setPath(file).get();
        parts = Collections.list(zip.getEntries());
    }

    /** Refuses an archive that is too large, or that is no workbook. Nothing is kept of what is unpacked. */
    void check() throws IOException {
        long room = MAX_UNPACKED;
        for (ZipArchiveEntry part : parts) {
            room -= Math.min(Math.max(part.getSize(), 0), MAX_UNPACKED + 1);
        }
        if (room < 0) {
            throw new InputException(
                    name,
                    "a workbook that unpacks to at most " + MAX_UNPACKED / 1_000_000 + " MB",
                    "more",
                    "Save the sheet that is needed in a workbook of its own, or as CSV.",
                    null);
        } else if (zip.getEntry(CONTENT_TYPES) == null || zip.getEntry("xl/workbook.bin") != null) {
            throw new InputException(
                    name, "an .xlsx workbook", "another kind of zip archive", "Save it as .xlsx or CSV.", null);
        }
        byte[] chunk = new byte[CHUNK];
        for (ZipArchiveEntry part : parts) {
            checkContent(part, chunk);
        }
    }

    /** Shows each element of a sheet's XML to a visitor, as it opens. */
    void visitSheet(String relationId, Consumer<XMLStreamReader> visitor) throws IOException, XMLStreamException {
        StringBuilder target = new StringBuilder();
        visit(partEndingIn("workbook.xml.rels"), element -> {
            if (relationId.equals(element.getAttributeValue(null, "Id"))) {
                target.append(element.getAttributeValue(null, "Target"));
            }
        });
        visit(partEndingIn(target.charAt(0) == '/' ? target.toString() : "/" + target), visitor);
    }

    /** Shows each element of the workbook's own settings to a visitor. */
    void visitSettings(Consumer<XMLStreamReader> visitor) throws IOException, XMLStreamException {
        visit(partEndingIn("/workbook.xml"), visitor);
    }

    /** Whether the workbook says that it has styles. If they are missing after all, it is damaged. */
    boolean hasStyles() throws IOException, XMLStreamException {
        List<String> types = new ArrayList<>();
        visit(partEndingIn(CONTENT_TYPES), element -> types.add(element.getAttributeValue(null, "ContentType")));
        return types.contains("application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    // The sizes are only what the archive says of itself, and the library checks no sums.
    private void checkContent(ZipArchiveEntry part, byte[] chunk) throws IOException {
        CRC32 sum = new CRC32();
        long size = 0;
        try (InputStream in = zip.getInputStream(part)) {
            for (int read = in.read(chunk); read >= 0 && size <= part.getSize(); read = in.read(chunk)) {
                sum.update(chunk, 0, read);
                size += read;
            }
        }
        if (size != part.getSize() || sum.getValue() != part.getCrc()) {
            throw new IOException(part.getName() + " is not as the archive lists it");
        }
    }

    private ZipArchiveEntry partEndingIn(String end) throws IOException {
        return parts.stream()
                .filter(part -> endsIn(part, end))
                .findFirst()
                .orElseThrow(() -> new IOException(end + " is missing"));
    }

    private static boolean endsIn(ZipArchiveEntry part, String end) {
        return ("/" + part.getName()).toLowerCase(Locale.ROOT).endsWith(end.toLowerCase(Locale.ROOT));
    }

    private void visit(ZipArchiveEntry part, Consumer<XMLStreamReader> visitor) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = zip.getInputStream(part)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    visitor.accept(xml);
                }
            }
        }
    }
}
