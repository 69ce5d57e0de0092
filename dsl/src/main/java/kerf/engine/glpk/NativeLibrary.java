package kerf.engine.glpk;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.engine.natives.Bundle;
import kerf.engine.natives.PrivateFolder;

/** Finds and loads glpk-java's JNI library, so that no JVM needs {@code java.library.path} to be set. */
public final class NativeLibrary {
    private static final String NAME = "glpk_java";
    private static boolean loaded;

    private NativeLibrary() {}

    /** Stands in for {@code System.loadLibrary} in glpk-java's classes; the build redirects that call here. */
    public static synchronized void loadLibrary(String name) {
        if (loaded) {
            return;
        }
        String chosen = System.getenv("GLPK_LIBRARY_PATH");
        StringBuilder tried = new StringBuilder();
        if (chosen != null && !chosen.isEmpty()) {
            loaded = loadFrom(List.of(chosen), name, tried);
        } else if (Boolean.getBoolean("kerf.preferSystemGlpk")) {
            // The command of a clone was built from the system's library, and starts sooner with nothing to check.
            loaded = loadFrom(systemFolders(), name, tried) || loadBundled(tried);
        } else {
            loaded = loadBundled(tried) || loadFrom(systemFolders(), name, tried);
        }
        if (!loaded) {
            throw missing(name, tried);
        }
    }

    /** Loads the library ahead of glpk-java's classes, whose initialisers could not report a failure twice. */
    static void require() {
        loadLibrary(System.getProperty("os.name", "").startsWith("Windows") ? "glpk_5_0_java" : NAME);
    }

    static EngineException missing(String name, CharSequence tried) {
        return new EngineException(
                "GLPK's native library could not be loaded. Kerf looked for:" + tried
                        + "\nAdd the dependency dev.kerf:kerf-native, built on " + Bundle.PLATFORM
                        + ". Or install GLPK (on Debian or Ubuntu: apt-get install libglpk-java), or set GLPK_LIBRARY_PATH"
                        + " to the folder that holds " + System.mapLibraryName(name) + ".",
                null);
    }

    static boolean loadFrom(List<String> folders, String name, StringBuilder tried) {
        for (String folder : folders) {
            File file = new File(folder, System.mapLibraryName(name)).getAbsoluteFile();
            tried.append("\n  ").append(file);
            if (file.isFile()) {
                try {
                    load(file.getPath());
                    return true;
                } catch (UnsatisfiedLinkError | IOException unusable) {
                    tried.append(" (").append(unusable.getMessage()).append(')');
                }
            }
        }
        return false;
    }

    /** Each library comes after those that it needs, which the system's loader then knows by their names. */
    private static boolean loadBundled(StringBuilder tried) {
        Bundle bundle = Bundle.find("glpk");
        if (bundle == null) {
            return false;
        }
        try {
            for (Path library : bundle.unpack()) {
                load(library.toString());
            }
            return true;
        } catch (UnsatisfiedLinkError | IOException unusable) {
            tried.append("\n  the copy in kerf-native. ")
                    .append(String.valueOf(unusable.getMessage()).replace("\n", "\n  "));
            return false;
        }
    }

    /** A JVM gives a library's file to one class loader only, and Spark and servers load Kerf many times over. */
    private static void load(String file) throws IOException {
        try {
            System.load(file);
        } catch (UnsatisfiedLinkError refused) {
            if (!String.valueOf(refused.getMessage()).contains("another classloader")) {
                throw refused;
            }
            Path copy = PrivateFolder.copyOf(Path.of(file));
            try {
                System.load(copy.toString());
            } finally {
                if (File.separatorChar == '/') {
                    Files.delete(copy);
                } else {
                    copy.toFile().deleteOnExit();
                }
            }
        }
    }

    private static List<String> systemFolders() {
        List<String> folders = new ArrayList<>();
        for (String folder : System.getProperty("java.library.path", "").split(File.pathSeparator, -1)) {
            if (!folder.isEmpty()) {
                folders.add(folder);
            }
        }
        String machine = System.getProperty("os.arch", "").replace("amd64", "x86_64");
        folders.addAll(List.of(
                "/usr/lib/" + machine + "-linux-gnu/jni",
                "/usr/lib/jni",
                "/usr/local/lib/jni",
                "/usr/lib64/jni",
                "/opt/homebrew/lib/jni"));
        return folders;
    }
}
