package kerf.format;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;

/**
 * A file that is known to be writable before the work starts, and that is then replaced whole or not at all. Symbolic
 * links are followed, and devices and pipes are written in place. Every failure is an {@link OutputException}.
 */
public final class OutputFile {
    private static final int MOST_LINKS = 40;

    private final Path path;
    private final Path target;
    private final boolean isStream;

    /** Checks that the path can be written, and leaves nothing behind. */
    public OutputFile(Path path) {
        this(path, List.of());
    }

    /** Checks that the path can be written and is none of the inputs, and leaves nothing behind. */
    public OutputFile(Path path, List<Path> inputs) {
        this.path = path;
        try {
            target = followLinks(path);
            isStream = isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target));
            if (Files.isDirectory(target)) {
                throw new IOException("it is a folder");
            } else if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(path.toString());
            }
            for (Path input : inputs) {
                if (Files.isRegularFile(target) && Files.exists(input) && Files.isSameFile(input, target)) {
                    throw new IOException("it is an input. Choose another name");
                }
            }
            if (!isStream) {
                Files.delete(newDraft());
            }
        } catch (IOException e) {
            throw new OutputException(path, e);
        }
    }

    /** The path as it was given. */
    public Path path() {
        return path;
    }

    /** Whether writing this file would replace the other. */
    public boolean replaces(OutputFile other) {
        return !isStream && target.equals(other.target);
    }

    /** Writes UTF-8, compressed if the name ends in .gz. */
    public void write(String text) {
        write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes bytes, compressed if the name ends in .gz. */
    public void write(byte[] content) {
        try {
            byte[] bytes = path.toString().toLowerCase(Locale.ROOT).endsWith(".gz") ? gzip(content) : content;
            if (isStream) {
                try (OutputStream out = new FileOutputStream(target.toFile(), true)) {
                    out.write(bytes);
                }
            } else {
                replace(bytes);
            }
        } catch (IOException e) {
            throw new OutputException(path, e);
        }
    }

    private void replace(byte[] bytes) throws IOException {
        Path draft = newDraft();
        try {
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                out.write(bytes);
                out.getFD().sync();
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    // Files.createTempFile would ignore the umask.
    private Path newDraft() throws IOException {
        String unique = Long.toHexString(System.nanoTime()) + Integer.toHexString(System.identityHashCode(this));
        return Files.createFile(target.resolveSibling(".kerf-" + unique + ".part"));
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link to a file that is not there yet. */
    private static Path followLinks(Path path) throws IOException {
        Path file = path.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = file.getParent();
            file = folder == null ? file : folder.toRealPath().resolve(file.getFileName());
            if (isDescriptor(file) || !Files.isSymbolicLink(file)) {
                return file;
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        throw new IOException("its symbolic links form a loop");
    }

    /** Whether it names an open stream, as /dev/stdout and a shell's {@code >(...)} do. */
    private static boolean isDescriptor(Path file) {
        return file.startsWith("/proc") || file.startsWith("/dev/fd");
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
