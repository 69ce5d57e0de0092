package kerf.engine.glpk;

import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** Finds and loads glpk-java's JNI library, so that no JVM needs {@code java.library.path} to be set. */
public final class NativeLibrary {
    private static final String NAME = "glpk_java";
    private static boolean loaded;

    private NativeLibrary() {}

    /** Stands in for {@code System.loadLibrary} in glpk-java's classes; the build redirects that call here. */
    public static synchronized void loadLibrary(String name) {
        if (!loaded) {
            loadFrom(folders(), name);
            loaded = true;
        }
    }

    /** Loads the library ahead of glpk-java's classes, whose initialisers could not report a failure twice. */
    static void require() {
        loadLibrary(System.getProperty("os.name", "").startsWith("Windows") ? "glpk_5_0_java" : NAME);
    }

    static void loadFrom(List<String> folders, String name) {
        String fileName = System.mapLibraryName(name);
        StringBuilder tried = new StringBuilder();
        for (String folder : folders) {
            File file = new File(folder, fileName).getAbsoluteFile();
            tried.append("\n  ").append(file);
            if (file.isFile()) {
                try {
                    System.load(file.getPath());
                    return;
                } catch (UnsatisfiedLinkError unusable) {
                    tried.append(" (").append(unusable.getMessage()).append(')');
                }
            }
        }
        throw new EngineException(
                "GLPK's native library could not be loaded. Kerf looked for:" + tried
                        + "\nInstall it (on Debian or Ubuntu: apt-get install libglpk-java), or set GLPK_LIBRARY_PATH"
                        + " to the folder that holds " + fileName + ".",
                null);
    }

    private static List<String> folders() {
        List<String> folders = new ArrayList<>();
        String chosen = System.getenv("GLPK_LIBRARY_PATH");
        if (chosen != null && !chosen.isEmpty()) {
            folders.add(chosen);
            return folders;
        }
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
