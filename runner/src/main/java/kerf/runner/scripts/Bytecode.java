package kerf.runner.scripts;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** What a script compiles to: the class whose constructor runs it, and every class file by its path. */
record Bytecode(String mainClass, Map<String, byte[]> files) {
    /** Every script is compiled under this name, which clashes with no type that it might import. */
    static final String SOURCE_NAME = "KerfScript.kts";

    /** The field that holds the value of the last expression. */
    static final String RESULT_FIELD = "$$result";

    private static final String MAIN_CLASS_ENTRY = "main-class";

    byte @Nullable [] classFile(String className) {
        return files.get(className.replace('.', '/') + ".class");
    }

    byte[] zip() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
            // This goes last, so that an archive which is cut short lacks it.
            zip.putNextEntry(new ZipEntry(MAIN_CLASS_ENTRY));
            zip.write(mainClass.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    static Bytecode unzip(byte[] bytes) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        byte[] mainClass = files.remove(MAIN_CLASS_ENTRY);
        if (mainClass == null) {
            throw new IOException("the compiled script is incomplete");
        }
        return new Bytecode(new String(mainClass, StandardCharsets.UTF_8), files);
    }

    ClassLoader newLoader() {
        return new ClassLoader(Bytecode.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] file = classFile(name);
                if (file == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, file, 0, file.length);
            }
        };
    }
}
