package kerf;

import org.jspecify.annotations.Nullable;

/** The root of every error that Kerf reports. Its message names the fault, then the fix. */
public abstract class KerfException extends RuntimeException {
    /** Makes an error with a message meant for the user. */
    protected KerfException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
