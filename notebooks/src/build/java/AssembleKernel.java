import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Copies the Kotlin Jupyter kernel from this program's class path into a folder. As published, the kernel listens on
 * every interface whatever its connection file says; the copy has the loopback address in place of that constant.
 */
final class AssembleKernel {
    private static final Pattern BUILD_TOOL = Pattern.compile("(maven|ant|plexus|asm)-.*");
    private static final Pattern SEEN_BY_CELLS = Pattern.compile(
            "(kotlin-(jupyter-(api|lib)|stdlib|reflect|script-runtime)|kotlinx-serialization-(core|json)-jvm)-.*");
    private static final String SOCKET_CLASS = "org/jetbrains/kotlinx/jupyter/protocol/SocketWrapper.class";

    private int addressesReplaced;

    private AssembleKernel() {}

    public static void main(String[] args) throws IOException {
        Path draft = Files.createDirectories(Path.of(args[0], "draft"));
        Path shared = Files.createDirectories(Path.of(args[0], "shared"));
        AssembleKernel assembly = new AssembleKernel();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Path jar = Path.of(entry);
            String name = jar.getFileName().toString();
            if (!BUILD_TOOL.matcher(name).matches()) {
                assembly.copy(jar, (SEEN_BY_CELLS.matcher(name).matches() ? shared : draft).resolve(name));
            }
        }
        if (assembly.addressesReplaced != 1) {
            throw new IllegalStateException("This kernel does not name its address where expected, in " + SOCKET_CLASS);
        }
        Files.move(draft, Path.of(args[0], "server"));
    }

    private void copy(Path from, Path to) throws IOException {
        try (ZipFile jar = new ZipFile(from.toFile())) {
            if (jar.getEntry(SOCKET_CLASS) == null) {
                Files.copy(from, to);
                return;
            }
            try (ZipOutputStream copy = new ZipOutputStream(Files.newOutputStream(to))) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    byte[] content = jar.getInputStream(entry).readAllBytes();
                    copy.putNextEntry(new ZipEntry(entry.getName()));
                    copy.write(entry.getName().equals(SOCKET_CLASS) ? onLoopback(content) : content);
                }
            }
        }
    }

    private byte[] onLoopback(byte[] original) {
        ClassWriter writer = new ClassWriter(0);
        ClassVisitor replace = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return new Loopback(super.visitMethod(access, name, type, generic, thrown));
            }
        };
        new ClassReader(original).accept(replace, 0);
        return writer.toByteArray();
    }

    private final class Loopback extends MethodVisitor {
        Loopback(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitLdcInsn(Object constant) {
            boolean isEveryInterface = "://*:".equals(constant);
            addressesReplaced += isEveryInterface ? 1 : 0;
            super.visitLdcInsn(isEveryInterface ? "://127.0.0.1:" : constant);
        }
    }
}
