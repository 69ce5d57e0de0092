package kerf.runner.process;

import java.nio.file.Path;

/**
 * What a command gets from the process around it.
 *
 * @param cache the user's folder for compiled scripts
 * @param started when the process began, by {@link System#nanoTime}
 */
public record Host(Console console, Interruption interruption, Path cache, long started) {}
