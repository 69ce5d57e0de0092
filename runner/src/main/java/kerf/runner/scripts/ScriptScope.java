package kerf.runner.scripts;

import java.nio.file.Path;
import java.util.List;

/** The names that a script sees without declaring them. */
public final class ScriptScope {
    private final String[] args;
    private final Path scriptFolder;

    ScriptScope(List<String> args, Path scriptFolder) {
        this.args = args.toArray(new String[0]);
        this.scriptFolder = scriptFolder;
    }

    /** The arguments that follow the script's name. */
    public String[] getArgs() {
        return args;
    }

    /** The folder that holds the script, and usually its data. */
    public Path getScriptFolder() {
        return scriptFolder;
    }
}
