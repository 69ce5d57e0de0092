package kerf.runner.scripts;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import kerf.lint.Slip;
import org.jspecify.annotations.Nullable;

/**
 * What a script compiles to.
 *
 * @param mainClass the class whose constructor runs it
 * @param files every class file, by its path
 * @param libraries the jars that it needs beside Kerf's
 * @param slips what to warn of at each run
 */
record Bytecode(String mainClass, Map<String, byte[]> files, List<Library> libraries, List<Slip> slips) {
    /** Every script is compiled under this name, which clashes with no type that it might import. */
    static final String SOURCE_NAME = "KerfScript.kts";

    /** The field that holds the value of the last expression. */
    static final String RESULT_FIELD = "$$result";

    private static final String INDEX_ENTRY = "index";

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
            zip.putNextEntry(new ZipEntry(INDEX_ENTRY));
            writeIndex(new DataOutputStream(zip));
        }
        return bytes.toByteArray();
    }

    private void writeIndex(DataOutput index) throws IOException {
        index.writeUTF(mainClass);
        index.writeInt(libraries.size());
        for (Library library : libraries) {
            index.writeUTF(library.file().getPath());
            index.writeLong(library.length());
            index.writeLong(library.modified());
        }
        index.writeInt(slips.size());
        for (Slip slip : slips) {
            index.writeInt(slip.line());
            index.writeUTF(slip.message());
        }
    }

    static Bytecode unzip(byte[] bytes) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        byte[] last = files.remove(INDEX_ENTRY);
        if (last == null) {
            throw new IOException("the compiled script is incomplete");
        }
        DataInput index = new DataInputStream(new ByteArrayInputStream(last));
        Bytecode read = new Bytecode(index.readUTF(), files, new ArrayList<>(), new ArrayList<>());
        for (int left = index.readInt(); left > 0; left--) {
            read.libraries.add(new Library(new File(index.readUTF()), index.readLong(), index.readLong()));
        }
        for (int left = index.readInt(); left > 0; left--) {
            read.slips.add(new Slip(index.readInt(), index.readUTF()));
        }
        return read;
    }

    ClassLoader newLoader() throws MalformedURLException {
        URL[] jars = new URL[libraries.size()];
        for (int jar = 0; jar < jars.length; jar++) {
            jars[jar] = libraries.get(jar).file().toURI().toURL();
        }
        ClassLoader kerf = Bytecode.class.getClassLoader();
        return new ClassLoader(jars.length == 0 ? kerf : new URLClassLoader(jars, kerf)) {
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
