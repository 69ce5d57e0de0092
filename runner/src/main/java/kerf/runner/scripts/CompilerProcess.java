package kerf.runner.scripts;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the compiler in a JVM of its own. That JVM does without the optimising JIT, which halves its time, while the
 * search keeps it. The order goes in on standard input; the bytecode, or the errors, come back on standard output.
 */
final class CompilerProcess {
    private static final int DOES_NOT_COMPILE = 2;

    private CompilerProcess() {}

    /** Compiles in this JVM when no folder of compiler jars is set, as in a program that has them on its class path. */
    static Bytecode compile(Program.Order order) {
        String compilerFolder = System.getProperty("kerf.compiler");
        if (compilerFolder == null) {
            return KotlinCompiler.compile(order, files(classPath()));
        }
        try {
            return compileApart(order, compilerFolder);
        } catch (IOException e) {
            throw new UncheckedIOException("the script compiler failed: " + e.getMessage(), e);
        }
    }

    /** The libraries that a script can use. */
    static String classPath() {
        return System.getProperty("java.class.path", "");
    }

    static List<File> files(String classPath) {
        List<File> files = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                files.add(new File(entry));
            }
        }
        return files;
    }

    private static Bytecode compileApart(Program.Order order, String compilerFolder) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xlog:disable",
                        "-XX:+DisplayVMOutputToStderr",
                        "-XX:-UsePerfData",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:MetaspaceSize=256m",
                        "-Xss16m",
                        "-Dsun.misc.unsafe.memory.access=allow",
                        "-cp",
                        classPath() + File.pathSeparator + compilerFolder + File.separator + "*",
                        CompilerProcess.class.getName(),
                        classPath())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        // Flags that are meant for the search may clash with these.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process compiler = builder.start();
        try (ObjectOutputStream in = new ObjectOutputStream(compiler.getOutputStream())) {
            in.writeObject(order);
        }
        byte[] reply = compiler.getInputStream().readAllBytes();
        int status = compiler.onExit().join().exitValue();
        if (status == DOES_NOT_COMPILE) {
            throw read(new ByteArrayInputStream(reply), CompileFailure.class);
        } else if (status != 0) {
            throw new IOException("it ended with status " + status);
        }
        return Bytecode.unzip(reply);
    }

    private static <T> T read(InputStream otherSide, Class<T> type) throws IOException {
        try {
            return type.cast(new ObjectInputStream(otherSide).readObject());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("Both sides have the same classes.", e);
        }
    }

    /** The compiler's side. The argument is the script's class path. */
    public static void main(String[] args) throws IOException {
        PrintStream reply = System.out;
        System.setOut(System.err);
        Program.Order order = read(System.in, Program.Order.class);
        int status = 0;
        try {
            reply.write(KotlinCompiler.compile(order, files(args[0])).zip());
        } catch (CompileFailure failure) {
            ObjectOutputStream out = new ObjectOutputStream(reply);
            out.writeObject(failure);
            out.flush();
            status = DOES_NOT_COMPILE;
        }
        reply.flush();
        System.exit(status);
    }
}
