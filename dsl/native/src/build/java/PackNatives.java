import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import kerf.engine.natives.Bundle;

/**
 * Writes the bundles that {@link Bundle} reads into the folder of classes that its argument names. HiGHS, JNA and the
 * worker come from this program's class path. GLPK comes from the system, on Linux, with its packages' licences.
 */
final class PackNatives {
    private static final Pattern NEEDED = Pattern.compile("=> (/.*) \\(0x");
    /** The C library must be the machine's own. */
    private static final Pattern C_LIBRARY = Pattern.compile(".*/(lib(c|m|dl|rt|pthread)\\.so|ld-linux).*");

    private static final Pattern LICENCE = Pattern.compile("/usr/share/common-licenses/[\\w.-]*\\w");

    private final Path classes;
    private final Path licences;

    private PackNatives(Path classes) {
        this.classes = classes;
        licences = classes.resolve("META-INF/licences");
    }

    public static void main(String[] args) throws Exception {
        PackNatives packing = new PackNatives(Path.of(args[0]));
        packing.packHighs();
        if (Bundle.PLATFORM.startsWith("linux")) {
            packing.packGlpk();
        }
    }

    private void packHighs() throws Exception {
        String platform = Bundle.PLATFORM.replace('_', '-').replace("mac-", "darwin-");
        Map<String, byte[]> library = fromClassPath("ortools-" + platform + "/libhighs\\.(so\\.1|1\\.dylib)");
        if (library.isEmpty()) {
            System.err.println("There is no build of HiGHS for " + Bundle.PLATFORM + ", so Kerf will use GLPK alone.");
            return;
        }
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("worker.jar", jar(fromClassPath("(com/sun/jna|kerf/engine/highs/(wire|worker))/.*\\.class")));
        fromClassPath("com/sun/jna/" + platform + "/.*")
                .forEach((path, content) -> files.put(new File(path).getName(), content));
        library.forEach((path, content) -> files.put(new File(path).getName(), content));
        writeBundle("highs", files);
        write(licences.resolve("Apache-2.0"), fromClassPath("META-INF/AL2\\.0").get("META-INF/AL2.0"));
    }

    private void packGlpk() throws Exception {
        List<Path> libraries = new ArrayList<>();
        addAfterItsNeeds(findJniLibrary(), libraries);
        Map<String, byte[]> files = new LinkedHashMap<>();
        StringBuilder sources = new StringBuilder(
                "GLPK and the libraries that it loads are the building system's. `apt-get source NAME=VERSION` fetches a\n"
                        + "source package, and https://snapshot.debian.org keeps Debian's old ones.\n\n");
        for (Path library : libraries) {
            files.put(library.getFileName().toString(), Files.readAllBytes(library));
            sources.append(library.getFileName() + ": " + addLicence(library) + "\n");
        }
        writeBundle("glpk", files);
        write(licences.resolve("SOURCES.txt"), sources.toString().getBytes(UTF_8));
    }

    private static Path findJniLibrary() {
        String multiarch = "/usr/lib/" + Bundle.PLATFORM.replace("linux-", "") + "-linux-gnu/jni";
        return Stream.of(
                        System.getenv("GLPK_LIBRARY_PATH"),
                        multiarch,
                        "/usr/lib/jni",
                        "/usr/local/lib/jni",
                        "/usr/lib64/jni")
                .filter(folder -> folder != null)
                .map(folder -> Path.of(folder, "libglpk_java.so"))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() ->
                        new IllegalStateException("libglpk_java.so is missing. Set GLPK_LIBRARY_PATH to its folder."));
    }

    private static void addAfterItsNeeds(Path library, List<Path> libraries) throws Exception {
        Matcher needed = NEEDED.matcher(output("ldd", library.toString()));
        while (needed.find()) {
            if (!C_LIBRARY.matcher(needed.group(1)).matches() && !libraries.contains(Path.of(needed.group(1)))) {
                addAfterItsNeeds(Path.of(needed.group(1)), libraries);
            }
        }
        libraries.add(library);
    }

    /** Copies the notice of the library's package with the texts that it cites, and says where the source is. */
    private String addLicence(Path library) throws Exception {
        // The file is listed under /lib or under /usr/lib, whichever its package uses.
        String name = output("dpkg-query", "-S", "*/" + library.toRealPath().getFileName())
                .split(":", -1)[0];
        Path notice = Path.of("/usr/share/doc", name, "copyright");
        if (name.isEmpty() || !Files.isRegularFile(notice)) {
            System.err.println("No licence was found for " + library + ". Add one before you pass kerf-native on.");
            return "built from " + library + ", with no known package";
        }
        byte[] text = Files.readAllBytes(notice);
        write(licences.resolve(name + ".txt"), text);
        for (Matcher cited = LICENCE.matcher(new String(text, UTF_8)); cited.find(); ) {
            Path licence = Path.of(cited.group());
            if (Files.isRegularFile(licence)) {
                write(licences.resolve(licence.getFileName()), Files.readAllBytes(licence));
            }
        }
        return output("dpkg-query", "-W", "-f", "source package ${source:Package}=${source:Version}", name)
                + ", licence in " + name + ".txt";
    }

    private void writeBundle(String part, Map<String, byte[]> files) throws Exception {
        Path folder = classes.resolve("kerf/natives/" + Bundle.PLATFORM + "/" + part);
        StringBuilder index = new StringBuilder();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            write(folder.resolve(file.getKey()), file.getValue());
            index.append("%s %x %s\n".formatted(sha256(file.getValue()), crc(file.getValue()), file.getKey()));
        }
        String build = sha256(index.toString().getBytes(UTF_8)).substring(0, 16);
        write(folder.resolve("index"), (build + "\n" + index).getBytes(UTF_8));
    }

    /** Uncompressed, to start sooner, and undated, so that the same classes give the same digest. */
    private static byte[] jar(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(file.getValue().length);
                entry.setCrc(crc(file.getValue()));
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                jar.putNextEntry(entry);
                jar.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static Map<String, byte[]> fromClassPath(String paths) throws IOException {
        Pattern wanted = Pattern.compile(paths);
        Map<String, byte[]> found = new TreeMap<>();
        for (String place : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path root = Path.of(place);
            if (Files.isDirectory(root)) {
                try (Stream<Path> files = Files.walk(root)) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        String path = root.relativize(file).toString().replace(File.separatorChar, '/');
                        if (wanted.matcher(path).matches()) {
                            found.put(path, Files.readAllBytes(file));
                        }
                    }
                }
            } else if (place.endsWith(".jar")) {
                try (ZipFile jar = new ZipFile(place)) {
                    for (ZipEntry entry : Collections.list(jar.entries())) {
                        if (!entry.isDirectory()
                                && wanted.matcher(entry.getName()).matches()) {
                            found.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
                        }
                    }
                }
            }
        }
        return found;
    }

    private static String output(String... command) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String text = new String(process.getInputStream().readAllBytes(), UTF_8);
            return process.waitFor() == 0 ? text : "";
        } catch (IOException noSuchCommand) {
            return "";
        }
    }

    private static void write(Path file, byte[] content) throws IOException {
        if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
            Files.createDirectories(file.getParent());
            Files.write(file, content);
        }
    }

    private static String sha256(byte[] content) throws Exception {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    }

    private static long crc(byte[] content) {
        CRC32 crc = new CRC32();
        crc.update(content);
        return crc.getValue();
    }
}
