package kerf.runner.scripts;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps compiled scripts. A cache that is unusable, or that someone else could write code into, is passed over. */
final class ScriptCache {
    static final int CAPACITY = 200;
    private static final Set<PosixFilePermission> PRIVATE = PosixFilePermissions.fromString("rwx------");

    private final Path folder;

    ScriptCache(Path folder) {
        this.folder = folder;
    }

    Bytecode compile(Program.Order order) {
        if (!isPrivate()) {
            return CompilerProcess.compile(order);
        }
        Path entry = folder.resolve(key(order) + ".zip");
        Bytecode compiled = load(entry);
        if (compiled == null) {
            compiled = CompilerProcess.compile(order);
            store(entry, compiled);
        }
        return compiled;
    }

    private static @Nullable Bytecode load(Path entry) {
        try {
            Files.setLastModifiedTime(entry, FileTime.from(Instant.now()));
            Bytecode kept = Bytecode.unzip(Files.readAllBytes(entry));
            for (Library library : kept.libraries()) {
                if (!library.isUnchanged()) {
                    return null;
                }
            }
            return kept;
        } catch (IOException missingOrDamaged) {
            return null;
        }
    }

    private boolean isPrivate() {
        try {
            Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
            PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class);
            return attributes.permissions().equals(PRIVATE)
                    && attributes.owner().getName().equals(System.getProperty("user.name"));
        } catch (IOException | UnsupportedOperationException unusable) {
            return false;
        }
    }

    // Inline functions are copied into a script, so any new build of Kerf or Kotlin needs a new compilation.
    private static String key(Program.Order order) {
        StringBuilder key = new StringBuilder().append(Runtime.version().feature());
        for (File library : CompilerProcess.files(CompilerProcess.classPath())) {
            key.append('\n').append(library).append(' ').append(library.length());
            key.append(' ').append(library.lastModified());
        }
        key.append(List.of(order.jars(), order.artifacts(), order.repositories()));
        byte[] bytes = key.append('\0').append(order.code()).toString().getBytes(StandardCharsets.UTF_8);
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256.", e);
        }
    }

    private void store(Path entry, Bytecode compiled) {
        try {
            Path draft = Files.createTempFile(folder, "draft", null);
            Files.write(draft, compiled.zip());
            Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
            dropLeastRecentlyUsed();
        } catch (IOException full) {
            // The script still runs; it is only compiled again next time.
        }
    }

    private void dropLeastRecentlyUsed() throws IOException {
        File[] entries = folder.toFile().listFiles();
        if (entries != null && entries.length > CAPACITY) {
            record Use(long time, Path entry) {}
            for (Use use : Arrays.stream(entries)
                    .map(entry -> new Use(entry.lastModified(), entry.toPath()))
                    .sorted(Comparator.comparingLong(Use::time))
                    .limit(entries.length - CAPACITY)
                    .toList()) {
                Files.deleteIfExists(use.entry());
            }
        }
    }
}
