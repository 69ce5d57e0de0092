package kerf.lint;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;

/** Gives a project that is built with Maven, or anything else, the warnings that a script gets. */
public final class Lint {
    private Lint() {}

    /** Takes the folder of the compiled classes and the folder of their sources, and warns on standard error. */
    public static void main(String[] args) throws IOException {
        if (args.length != 2) {
            throw new IllegalArgumentException(
                    "Give a folder of classes and one of sources, such as target/classes src");
        }
        warnings(Path.of(args[0]), Path.of(args[1])).forEach(System.err::println);
    }

    static List<String> warnings(Path classFolder, Path sourceFolder) throws IOException {
        Slips slips = new Slips();
        List<Path> sources = files(sourceFolder);
        Map<Path, List<ClassNode>> classes = new TreeMap<>();
        for (Path file : files(classFolder)) {
            if (file.toString().endsWith(".class")) {
                ClassNode type = slips.learn(Files.readAllBytes(file));
                for (Path source : sourcesOf(type, sources)) {
                    classes.computeIfAbsent(source, first -> new ArrayList<>()).add(type);
                }
            }
        }
        List<String> warnings = new ArrayList<>();
        for (Map.Entry<Path, List<ClassNode>> source : classes.entrySet()) {
            // Only Kotlin ends a statement with its line, so the text of Java is of no use beyond its length.
            String text = new String(Files.readAllBytes(source.getKey()), StandardCharsets.UTF_8);
            text = source.getKey().toString().endsWith(".java") ? text.replaceAll(".+", " ") : text;
            for (Slip slip : slips.find(source.getValue(), text, field -> false)) {
                warnings.add("kerf: " + source.getKey() + ":" + slip.line() + ": warning: " + slip.message());
            }
        }
        return warnings;
    }

    /** A Kotlin file need not lie in its package's folder, so that counts only where several have its name. */
    private static List<Path> sourcesOf(ClassNode type, List<Path> sources) {
        List<Path> named = sources.stream()
                .filter(source -> source.getFileName().toString().equals(type.sourceFile))
                .toList();
        String folder = type.name.substring(0, type.name.lastIndexOf('/') + 1);
        return named.size() <= 1
                ? named
                : named.stream()
                        .filter(source -> source.endsWith(folder + type.sourceFile))
                        .limit(1)
                        .toList();
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> walk = Files.walk(folder)) {
            return walk.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
