package kerf.engine.natives;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The files of one solver for this platform, as resources. Their index has a line that names this build of them, and then
 * a line for each file, in the order of loading: its SHA-256, its CRC-32 and its name.
 *
 * <p>A file is checked against its SHA-256 when it is unpacked. Nobody else can write to its folder, so each later use
 * looks only for damage, by the CRC, which is far quicker in a JVM that has just started.
 */
public final class Bundle {
    /** The system and the processor, such as {@code linux-x86_64}. */
    public static final String PLATFORM =
            System.getProperty("os.name", "").split(" ", -1)[0].toLowerCase(Locale.ROOT) + "-"
                    + System.getProperty("os.arch", "").replace("amd64", "x86_64");

    private final ClassLoader loader;
    private final String part;

    private Bundle(ClassLoader loader, String part) {
        this.loader = loader;
        this.part = part;
    }

    /** The bundle {@code glpk} or {@code highs}, if Kerf's class loader or the thread's has it. */
    public static @Nullable Bundle find(String part) {
        Bundle own = find(part, Bundle.class.getClassLoader());
        return own != null ? own : find(part, Thread.currentThread().getContextClassLoader());
    }

    static @Nullable Bundle find(String part, @Nullable ClassLoader loader) {
        return loader == null || loader.getResource(path(part, "index")) == null ? null : new Bundle(loader, part);
    }

    /**
     * The files on disk, in the order of loading. Any number of processes may ask at once.
     *
     * @throws IOException with a message for the user, if no folder will do
     */
    public List<Path> unpack() throws IOException {
        return unpack(PrivateFolder.parents());
    }

    List<Path> unpack(List<Path> parents) throws IOException {
        List<String> index =
                new String(read("index"), StandardCharsets.UTF_8).lines().toList();
        StringBuilder tried = new StringBuilder();
        for (Path parent : parents) {
            try {
                PrivateFolder folder = new PrivateFolder(parent, "kerf-" + part + "-" + index.get(0));
                List<Path> files = new ArrayList<>();
                for (String line : index.subList(1, index.size())) {
                    files.add(unpack(line.split(" ", -1), folder));
                }
                return files;
            } catch (Damaged damaged) {
                throw damaged;
            } catch (IOException unusable) {
                tried.append("\n  ").append(parent).append(": ").append(PrivateFolder.reason(unusable));
            }
        }
        throw new IOException("Kerf has no folder to unpack its native libraries into. It tried:" + tried + "\nSet "
                + PrivateFolder.VARIABLE
                + " to a folder that you can write to, on a file system that lets programs run.");
    }

    private Path unpack(String[] entry, PrivateFolder folder) throws IOException {
        String name = entry[2];
        Path file = folder.resolve(name);
        if (!Files.isRegularFile(file) || crc(file) != Long.parseLong(entry[1], 16)) {
            byte[] content = read(name);
            if (!sha256(content).equals(entry[0])) {
                throw new Damaged(name + " does not match its digest");
            }
            folder.put(name, content);
        }
        folder.requireRunnable(name);
        return file;
    }

    private byte[] read(String name) throws IOException {
        URL resource = loader.getResource(path(part, name));
        if (resource == null) {
            throw new Damaged(name + " is missing");
        }
        try (InputStream in = resource.openStream()) {
            return in.readAllBytes();
        }
    }

    private static String path(String part, String name) {
        return "kerf/natives/" + PLATFORM + "/" + part + "/" + name;
    }

    private static long crc(Path file) throws IOException {
        CRC32 crc = new CRC32();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int length; (length = in.read(buffer)) > 0; ) {
                crc.update(buffer, 0, length);
            }
        }
        return crc.getValue();
    }

    private static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The jar is at fault, so another folder would not help. */
    private static final class Damaged extends IOException {
        Damaged(String fault) {
            super("The jar of kerf-native is damaged: " + fault + ". Build it again, and let no step of your own"
                    + " build filter or drop its resources.");
        }
    }
}
