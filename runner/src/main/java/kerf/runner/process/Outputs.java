package kerf.runner.process;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import kerf.format.OutputException;
import kerf.format.OutputFile;

/** Checks the files that a command will write. A bad path is bad usage now, and would be a failed write later. */
public final class Outputs {
    private Outputs() {}

    /** Checks that the path can be written and is none of the inputs. */
    public static OutputFile check(Path path, List<Path> inputs) {
        try {
            return new OutputFile(path, inputs);
        } catch (OutputException e) {
            throw Failure.usage(String.valueOf(e.getMessage()));
        }
    }

    /** Makes the folder and checks each file: {@code a.in} gets {@code a.out}, and a second {@code a} gets {@code a-2.out}. */
    public static List<OutputFile> inFolder(Path folder, List<String> operands) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (FileAlreadyExistsException e) {
            throw Failure.usage("--output needs a folder for several inputs, and " + e.getFile() + " is a file.");
        } catch (IOException e) {
            throw Failure.usage(String.valueOf(new OutputException(folder, e).getMessage()));
        }
        List<Path> inputs = Inputs.paths(operands);
        Set<String> taken = new HashSet<>();
        List<OutputFile> files = new ArrayList<>();
        for (Path input : inputs) {
            String stem = String.valueOf(input.getFileName()).replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", "");
            String name = stem;
            // Some file systems ignore case.
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = stem + "-" + copy;
            }
            files.add(check(folder.resolve(name + ".out"), inputs));
        }
        return files;
    }
}
