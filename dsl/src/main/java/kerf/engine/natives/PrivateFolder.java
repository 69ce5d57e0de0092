package kerf.engine.natives;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A folder that only this user can write to, so that code may be loaded from it. Its files appear whole or not at all. */
public final class PrivateFolder {
    static final String VARIABLE = "KERF_NATIVE_DIR";

    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");
    private static final String USER = System.getProperty("user.name", "");

    private final Path path;
    private final boolean isPosix;

    PrivateFolder(Path parent, String name) throws IOException {
        path = parent.toAbsolutePath()
                .resolve(name + "-" + USER.replace('?', '_').replace('\\', '_'));
        isPosix = path.getFileSystem().supportedFileAttributeViews().contains("posix");
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        if (!isPosix) {
            Files.createDirectories(path);
            return;
        }
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
        }
        PosixFileAttributes found = Files.readAttributes(path, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (!found.isDirectory()
                || !isThisUser(found.owner())
                || found.permissions().contains(PosixFilePermission.GROUP_WRITE)
                || found.permissions().contains(PosixFilePermission.OTHERS_WRITE)) {
            throw new IOException("others could change " + path.getFileName() + " there, which should be deleted");
        }
    }

    /** A new copy of a library, for the caller to delete. */
    public static Path copyOf(Path library) throws IOException {
        IOException failure = new IOException("there is no folder for a copy; set " + VARIABLE + " to one");
        for (Path parent : parents()) {
            try {
                return new PrivateFolder(parent, "kerf-copies").draft(Files.readAllBytes(library));
            } catch (IOException unusable) {
                failure.addSuppressed(unusable);
            }
        }
        throw failure;
    }

    /** Where such a folder may be made, best first. A container's user often has no home, or a read-only one. */
    static List<Path> parents() {
        String chosen = System.getenv(VARIABLE);
        if (chosen != null && !chosen.isEmpty()) {
            return List.of(Path.of(chosen));
        }
        String caches = System.getenv("XDG_CACHE_HOME");
        Path cache = caches == null || caches.isEmpty()
                ? Path.of(System.getProperty("user.home", "").replace('?', '.'), ".cache")
                : Path.of(caches);
        List<Path> parents = new ArrayList<>();
        if (cache.isAbsolute()) {
            parents.add(cache.resolve("kerf").resolve("native"));
        }
        parents.add(Path.of(System.getProperty("java.io.tmpdir")));
        return parents;
    }

    static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "it is read-only";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        } else if (failure instanceof FileSystemException known) {
            return known.getReason() == null ? "it cannot be made" : known.getReason();
        }
        return String.valueOf(failure.getMessage());
    }

    Path resolve(String name) {
        return path.resolve(name);
    }

    /** A process that has loaded an earlier file of this name keeps it. */
    void put(String name, byte[] content) throws IOException {
        Path draft = draft(content);
        try {
            Files.move(draft, resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    void requireRunnable(String name) throws IOException {
        if (isPosix && !Files.isExecutable(resolve(name))) {
            // A tool that restores a cache may drop the permission.
            Files.setPosixFilePermissions(resolve(name), OWNER_ONLY);
            if (!Files.isExecutable(resolve(name))) {
                throw new IOException("its file system does not let programs run (noexec)");
            }
        }
    }

    private Path draft(byte[] content) throws IOException {
        Path draft = Files.createTempFile(path, "draft", ".so");
        try {
            Files.write(draft, content);
            requireRunnable(draft.getFileName().toString());
            return draft;
        } catch (IOException failure) {
            Files.deleteIfExists(draft);
            throw failure;
        }
    }

    // A container's user may have no name.
    private static boolean isThisUser(UserPrincipal owner) throws IOException {
        Path process = Path.of("/proc/self");
        return owner.getName().equals(USER) || (Files.exists(process) && owner.equals(Files.getOwner(process)));
    }
}
