package kerf.runner;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import kerf.runner.arguments.Flag;
import kerf.runner.arguments.Syntax;
import kerf.runner.commands.Commands;
import kerf.runner.process.Console;
import kerf.runner.process.Host;
import kerf.runner.process.Interruption;

/** Runs each command on the examples, so that the launcher can record which classes belong in its class-data archive. */
final class Rehearsal {
    private Rehearsal() {}

    /** The argument is the examples' folder. A file is an example for the command whose name is part of its own. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        Console console = new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, true);
        Host host = new Host(console, new Interruption(), Path.of(args[0]), System.nanoTime());
        for (List<String> line : commandLines(Path.of(args[0]))) {
            Commands.run(line, host);
        }
        loadOwnClasses();
        // No code loads this one, but the optimising compiler does when it meets it in a signature.
        Class.forName("kotlin.jvm.internal.DefaultConstructorMarker");
        Main.main(new String[] {"--help"});
    }

    // Small examples reach only some classes, and the first one from outside the archive costs the opening of a jar.
    private static void loadOwnClasses() throws IOException, ClassNotFoundException {
        for (String path : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            try (ZipFile jar = new ZipFile(path)) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    String name = entry.getName();
                    if (name.matches("(kerf|org/gnu/glpk)/.*\\.class") && !name.contains("KotlinCompiler")) {
                        String className =
                                name.substring(0, name.lastIndexOf('.')).replace('/', '.');
                        Class.forName(className, false, Rehearsal.class.getClassLoader());
                    }
                }
            }
        }
    }

    static List<List<String>> commandLines(Path examples) throws IOException {
        List<String> files;
        try (Stream<Path> listed = Files.list(examples)) {
            files = listed.map(Path::toString).sorted().toList();
        }
        List<List<String>> lines = new ArrayList<>();
        for (Syntax command : Commands.syntaxes()) {
            String name = command.name();
            for (String file : files) {
                String fileName = Path.of(file).getFileName().toString();
                if (fileName.contains(name) || (name.equals("solve") && fileName.matches(".*\\.(lp|mps)"))) {
                    lines.add(List.of(name, file, "--json", "--gap", "1e-3", "--time-limit", "1m"));
                    lines.add(List.of(name, file));
                    for (Flag flag : command.flags()) {
                        if (flag.name().equals("--method")) {
                            flag.choices().forEach(method -> lines.add(List.of(name, file, flag.name(), method)));
                        }
                    }
                }
            }
        }
        return lines;
    }
}
