import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Copies the Kotlin Jupyter kernel from this program's class path into a folder, with four changes for which it has no
 * settings. It listens on loopback only, loads Kerf before the first cell, hints at compile errors, and logs only
 * warnings.
 */
final class AssembleKernel {
    private static final Pattern BUILD_TOOL = Pattern.compile("(maven|ant|plexus|asm)-.*");
    private static final Pattern SEEN_BY_CELLS = Pattern.compile(
            "(kotlin-(jupyter-(api|lib)|stdlib|reflect|script-runtime)|kotlinx-serialization-(core|json)-jvm)-.*");
    private static final String KERNEL = "org/jetbrains/kotlinx/jupyter/";
    private static final String SOCKETS = KERNEL + "protocol/SocketWrapper.class";
    private static final String MAIN = KERNEL + "IkotlinKt.class";
    private static final String ERRORS = KERNEL + "exceptions/ReplCompilerException.class";
    private static final String HINTS = "kerf/notebook/CompileHints";
    private static final String LOGGING = "logback.xml";

    private final List<String> changed = new ArrayList<>();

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
        for (String entry : List.of(SOCKETS, MAIN, ERRORS, LOGGING)) {
            if (Collections.frequency(assembly.changed, entry) != 1) {
                throw new IllegalStateException("This kernel's " + entry + " does not have the one place to change.");
            }
        }
        copyHints(Path.of(args[0], "cells"), draft.resolve("kerf-hints.jar"));
        Files.move(draft, Path.of(args[0], "server"));
    }

    /** Kerf's jars are for cells alone, so the kernel gets the few classes that it calls. */
    private static void copyHints(Path cells, Path to) throws IOException {
        try (ZipOutputStream copy = new ZipOutputStream(Files.newOutputStream(to));
                DirectoryStream<Path> jars = Files.newDirectoryStream(cells, "kerf-*.jar")) {
            for (Path path : jars) {
                try (ZipFile jar = new ZipFile(path.toFile())) {
                    for (ZipEntry entry : Collections.list(jar.entries())) {
                        if (entry.getName().startsWith(HINTS) || entry.getName().startsWith("kerf/lint/Hints")) {
                            copy.putNextEntry(new ZipEntry(entry.getName()));
                            jar.getInputStream(entry).transferTo(copy);
                        }
                    }
                }
            }
        }
    }

    private void copy(Path from, Path to) throws IOException {
        try (ZipFile jar = new ZipFile(from.toFile())) {
            if (Stream.of(SOCKETS, MAIN, ERRORS).allMatch(entry -> jar.getEntry(entry) == null)) {
                Files.copy(from, to);
                return;
            }
            try (ZipOutputStream copy = new ZipOutputStream(Files.newOutputStream(to))) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    byte[] content = jar.getInputStream(entry).readAllBytes();
                    copy.putNextEntry(new ZipEntry(entry.getName()));
                    copy.write(
                            switch (entry.getName()) {
                                case SOCKETS -> rewritten(content, Loopback::new);
                                case MAIN -> rewritten(content, FirstCell::new);
                                case ERRORS -> rewritten(content, Hinting::new);
                                case LOGGING ->
                                    quiet(new String(content, UTF_8)).getBytes(UTF_8);
                                default -> content;
                            });
                }
            }
        }
    }

    /** As published, it logs every message, and the key that signs them. */
    private String quiet(String configuration) {
        String verbose = "<root level=\"DEBUG\">";
        if (configuration.contains(verbose)) {
            changed.add(LOGGING);
        }
        return configuration.replace(verbose, "<root level=\"WARN\">");
    }

    private static byte[] rewritten(byte[] original, UnaryOperator<MethodVisitor> change) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        ClassVisitor methods = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return change.apply(super.visitMethod(access, name, type, generic, thrown));
            }
        };
        new ClassReader(original).accept(methods, 0);
        return writer.toByteArray();
    }

    /** As published, it listens on every interface, whatever its connection file says. */
    private final class Loopback extends MethodVisitor {
        Loopback(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitLdcInsn(Object constant) {
            if ("://*:".equals(constant)) {
                changed.add(SOCKETS);
                super.visitLdcInsn("://127.0.0.1:");
            } else {
                super.visitLdcInsn(constant);
            }
        }
    }

    /** Puts Kerf's hints before the message of a compile error. The constructor's first argument is the cell's code. */
    private final class Hinting extends MethodVisitor {
        Hinting(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
            super.visitMethodInsn(opcode, owner, name, type, isInterface);
            if (name.equals("getErrors")) {
                changed.add(ERRORS);
                mv.visitVarInsn(Opcodes.ALOAD, 1);
                String both = "(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;";
                mv.visitMethodInsn(Opcodes.INVOKESTATIC, HINTS, "before", both, false);
            }
        }
    }

    /** The kernel looks for integrations only after a cell, so a new interpreter is given a silent one. */
    private final class FirstCell extends MethodVisitor {
        private static final String REQUEST = KERNEL + "EvalRequestData";

        FirstCell(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
            super.visitMethodInsn(opcode, owner, name, type, isInterface);
            if (name.equals("createRepl")) {
                changed.add(MAIN);
                // repl.evalEx(EvalRequestData("Unit", jupyterId = 0, storeHistory = false, isSilent = true))
                mv.visitInsn(Opcodes.DUP);
                mv.visitTypeInsn(Opcodes.NEW, REQUEST);
                mv.visitInsn(Opcodes.DUP);
                List.of("Unit", 0, false, true).forEach(mv::visitLdcInsn);
                mv.visitMethodInsn(Opcodes.INVOKESPECIAL, REQUEST, "<init>", "(Ljava/lang/String;IZZ)V", false);
                String evaluation = "(L" + REQUEST + ";)L" + KERNEL + "repl/EvalResultEx;";
                mv.visitMethodInsn(Opcodes.INVOKEINTERFACE, KERNEL + "ReplForJupyter", "evalEx", evaluation, true);
                mv.visitInsn(Opcodes.POP);
            }
        }
    }
}
