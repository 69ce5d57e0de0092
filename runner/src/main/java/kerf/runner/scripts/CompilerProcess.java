package kerf.runner.scripts;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.format.Text;

/**
 * Runs the compiler in a JVM of its own. That JVM does without the optimising JIT, which halves its time, while the
 * search keeps it. The source goes in on standard input; the bytecode, or the errors, come back on standard output.
 */
final class CompilerProcess {
    private static final int DOES_NOT_COMPILE = 2;

    private CompilerProcess() {}

    /** Compiles in this JVM when no folder of compiler jars is set, as in a program that has them on its class path. */
    static Bytecode compile(Text source) {
        String compilerFolder = System.getProperty("kerf.compiler");
        if (compilerFolder == null) {
            return KotlinCompiler.compile(source, files(classPath()));
        }
        try {
            return compileApart(source, compilerFolder);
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

    private static Bytecode compileApart(Text source, String compilerFolder) throws IOException {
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
                        source.name(),
                        classPath())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        // Flags that are meant for the search may clash with these.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process compiler = builder.start();
        try (OutputStream in = compiler.getOutputStream()) {
            in.write(source.content().getBytes(StandardCharsets.UTF_8));
        }
        byte[] reply = compiler.getInputStream().readAllBytes();
        int status = compiler.onExit().join().exitValue();
        if (status == DOES_NOT_COMPILE) {
            throw new ScriptException(new String(reply, StandardCharsets.UTF_8), null);
        } else if (status != 0) {
            throw new IOException("it ended with status " + status);
        }
        return Bytecode.unzip(reply);
    }

    /** The compiler's side. The arguments are the script's name and its class path. */
    public static void main(String[] args) throws IOException {
        PrintStream reply = System.out;
        System.setOut(System.err);
        Text source = Text.of(new String(System.in.readAllBytes(), StandardCharsets.UTF_8), args[0]);
        int status = 0;
        try {
            reply.write(KotlinCompiler.compile(source, files(args[1])).zip());
        } catch (ScriptException errors) {
            reply.write(String.valueOf(errors.getMessage()).getBytes(StandardCharsets.UTF_8));
            status = DOES_NOT_COMPILE;
        }
        reply.flush();
        System.exit(status);
    }
}
