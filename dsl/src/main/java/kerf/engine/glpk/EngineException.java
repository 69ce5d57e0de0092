package kerf.engine.glpk;

import org.jspecify.annotations.Nullable;

/** GLPK is missing, or raised an error. */
public final class EngineException extends RuntimeException {
    /** Makes an error whose message gives the reason. */
    public EngineException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
