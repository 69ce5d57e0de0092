package kerf.runner.scripts;

import kerf.KerfException;
import org.jspecify.annotations.Nullable;

/** A script does not compile, or it threw. The message gives the script's own lines and no frame of Kerf's. */
public final class ScriptException extends KerfException {
    ScriptException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
