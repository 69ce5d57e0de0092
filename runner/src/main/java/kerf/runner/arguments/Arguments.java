package kerf.runner.arguments;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kerf.format.Text;
import kerf.models.Task;
import kerf.runner.process.Failure;
import org.jspecify.annotations.Nullable;

/**
 * A command line in pieces. Asking for a flag's value checks it.
 *
 * @param command the name of the command
 * @param values the text after each flag that was given, by the flag's name
 */
public record Arguments(String command, Map<String, String> values, List<String> operands) {
    /** What {@code --time-limit none} means: a century, which still fits in nanoseconds. */
    public static final Duration NO_LIMIT = Duration.ofDays(36_500);

    private static final List<String> UNITS = List.of("ms", "s", "m", "h", "");
    private static final double[] UNIT_NANOS = {1e6, 1e9, 60e9, 3600e9, 1e9};

    /** Whether the flag was given. */
    public boolean has(Flag flag) {
        return values.containsKey(flag.name());
    }

    /** Fails if the flag was given with any of the others. */
    public void refuseTogether(Flag flag, Flag... others) {
        for (Flag other : others) {
            if (has(flag) && has(other)) {
                throw Failure.usage(flag.name() + " and " + other.name() + " do not go together. Leave one out.");
            }
        }
    }

    /** The flag's value as a path, or null if it was not given. */
    public @Nullable Path path(Flag flag) {
        String text = values.get(flag.name());
        if (text != null && text.isEmpty()) {
            throw refuse(flag, "a path");
        }
        return text == null ? null : Path.of(text);
    }

    /** The flag's value as a finite number. */
    public double number(Flag flag, double absent) {
        double value = has(flag) ? decimal(text(flag)) : absent;
        if (has(flag) && !Double.isFinite(value)) {
            throw refuse(flag, "a number");
        }
        return value;
    }

    double nonNegative(Flag flag) {
        double value = number(flag, 0);
        if (value < 0) {
            throw refuse(flag, "a number that is zero or more");
        }
        return value;
    }

    /** The flag's value as a whole number of 1 or more. */
    public int count(Flag flag, int absent) {
        double value = has(flag) ? decimal(text(flag)) : absent;
        if (!(value >= 1) || value != Math.rint(value)) {
            throw refuse(flag, "a whole number that is 1 or more");
        }
        return (int) value;
    }

    /** The flag's value as a time, or null if it was not given. */
    public @Nullable Duration duration(Flag flag) {
        if (!has(flag)) {
            return null;
        }
        String text = text(flag).toLowerCase(Locale.ROOT);
        int unit = 0;
        while (!text.endsWith(UNITS.get(unit))) {
            unit++;
        }
        double nanos = text.equals("none")
                ? Double.POSITIVE_INFINITY
                : decimal(text.substring(0, text.length() - UNITS.get(unit).length())) * UNIT_NANOS[unit];
        if (!(nanos >= 0)) {
            throw refuse(flag, "a time such as 500ms, 5s, 2m or 1h, or none");
        }
        return Duration.ofNanos(Math.min((long) nanos, NO_LIMIT.toNanos()));
    }

    /** The values of a task's own flags, as {@link Task#read} takes them. */
    public Map<String, String> settings(List<Task.Setting> known) {
        Map<String, String> settings = new HashMap<>();
        for (Task.Setting setting : known) {
            Flag flag = Flag.of(setting);
            if (has(flag)) {
                settings.put(
                        setting.name(), flag.choices().isEmpty() ? String.valueOf(nonNegative(flag)) : choice(flag));
            }
        }
        return settings;
    }

    /** The constant that the flag's word names. */
    public <E extends Enum<E>> E choice(Flag flag, E absent) {
        return has(flag) ? Enum.valueOf(absent.getDeclaringClass(), choice(flag).toUpperCase(Locale.ROOT)) : absent;
    }

    /** The cores that the whole command may keep busy. */
    public int threads() {
        return count(Flag.THREADS, Runtime.getRuntime().availableProcessors());
    }

    private String choice(Flag flag) {
        String word = text(flag).toLowerCase(Locale.ROOT);
        if (!flag.choices().contains(word)) {
            throw refuse(flag, "one of " + String.join(", ", flag.choices()));
        }
        return word;
    }

    private String text(Flag flag) {
        return values.getOrDefault(flag.name(), "");
    }

    private Failure refuse(Flag flag, String expected) {
        return Failure.usage(flag.name() + " needs " + expected + ", not " + Text.quote(text(flag)) + ".");
    }

    // Double.parseDouble would also take 1f, 0x1p3 and NaN.
    private static double decimal(String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
