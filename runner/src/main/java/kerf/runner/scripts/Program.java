package kerf.runner.scripts;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import kerf.format.Text;
import kerf.runner.scripts.SourceFile.Directive;

/** A script with all that it asks for. Each file that it imports is in it once, before the first that imports it. */
final class Program {
    /** All that the compiler is given. */
    record Order(String code, List<String> jars, List<String> artifacts, List<String> repositories)
            implements Serializable {}

    private static final Pattern COORDINATES = Pattern.compile("[\\w.-]+(:[\\w.-]+){1,3}:[^:\\s]+");

    final Listing listing;
    private final List<SourceFile> files = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();
    private final Set<String> jars = new LinkedHashSet<>();
    private final Set<String> repositories = new LinkedHashSet<>();

    /** For each artifact, the way to blame the line that asks for it. */
    private final Map<String, Function<String, ScriptException>> artifacts = new LinkedHashMap<>();

    Program(Text source) {
        listing = new Listing(source.name());
        SourceFile main = new SourceFile(source);
        if (!main.directives.isEmpty()) {
            seen.add(identity(Path.of(main.name)));
        }
        gather(main);
        main.addHead(listing);
        files.subList(0, files.size() - 1).forEach(file -> file.addHead(listing));
        files.forEach(file -> file.addBody(listing));
    }

    Order order() {
        return new Order(listing.code(), List.copyOf(jars), List.copyOf(artifacts.keySet()), List.copyOf(repositories));
    }

    /** The failure to fetch a library, at the first artifact that the reason names. */
    ScriptException unresolved(String reason) {
        String culprit = artifacts.keySet().stream()
                .filter(artifact -> reason.contains(artifact.replaceFirst("^([^:]+:[^:]+:).*", "$1")))
                .findFirst()
                .orElse(artifacts.keySet().iterator().next());
        return Objects.requireNonNull(artifacts.get(culprit))
                .apply("The library could not be fetched. Check its coordinates. " + reason);
    }

    private void gather(SourceFile file) {
        for (Directive directive : file.directives) {
            String value = directive.value();
            if (directive.kind().equals("Repository")) {
                repositories.add(value);
            } else if (directive.kind().equals("Import")) {
                Path path = existing(file, directive);
                if (seen.add(identity(path))) {
                    gather(new SourceFile(Text.read(path)));
                }
            } else if (value.endsWith(".jar")) {
                jars.add(identity(existing(file, directive)).toString());
            } else if (COORDINATES.matcher(value).matches()) {
                artifacts.putIfAbsent(value, message -> file.fault(directive.line(), message));
            } else {
                throw file.fault(
                        directive.line(), Text.quote(value) + " is no library. Give a .jar or group:artifact:version.");
            }
        }
        files.add(file);
    }

    private static Path existing(SourceFile file, Directive directive) {
        try {
            Path path = Path.of(file.name).resolveSibling(directive.value());
            if (Files.isRegularFile(path)) {
                return path;
            }
            throw file.fault(
                    directive.line(), "There is no file " + path + ". A path starts from the folder of this script.");
        } catch (InvalidPathException invalid) {
            throw file.fault(directive.line(), "This is not a path: " + invalid.getReason() + ".");
        }
    }

    private static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException notAFile) {
            return path;
        }
    }
}
