import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Copies glpk-java's classes into Kerf's, with {@code System.loadLibrary} redirected to Kerf's own loader. Without
 * that, every JVM but Debian's would need {@code java.library.path} to be set.
 */
final class EmbedGlpkJava {
    private EmbedGlpkJava() {}

    public static void main(String[] args) throws IOException {
        try (ZipFile jar = new ZipFile(args[0])) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith("org/gnu/glpk/")
                        && entry.getName().endsWith(".class")) {
                    byte[] code = redirected(jar.getInputStream(entry).readAllBytes());
                    writeIfChanged(Path.of(args[1], entry.getName()), code);
                }
            }
        }
    }

    private static void writeIfChanged(Path file, byte[] content) throws IOException {
        if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
            Files.createDirectories(file.getParent());
            Files.write(file, content);
        }
    }

    private static byte[] redirected(byte[] original) {
        ClassWriter writer = new ClassWriter(0);
        ClassVisitor redirect = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return new Redirect(super.visitMethod(access, name, type, generic, thrown));
            }
        };
        new ClassReader(original).accept(redirect, 0);
        return writer.toByteArray();
    }

    private static final class Redirect extends MethodVisitor {
        Redirect(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
            boolean loads = owner.equals("java/lang/System") && name.equals("loadLibrary");
            super.visitMethodInsn(opcode, loads ? "kerf/engine/glpk/NativeLibrary" : owner, name, type, isInterface);
        }
    }
}
