package kerf.models;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import kerf.Model;
import kerf.SolveOptions;
import kerf.format.Text;
import org.jspecify.annotations.Nullable;

/** A kind of problem as the command line sees it: text in, text out. Each one in {@link Tasks} is a command. */
public interface Task {
    /** The command's name. */
    String name();

    /** One sentence for the help. */
    String description();

    /** The flags that this task adds to the common ones. */
    List<Setting> settings();

    /**
     * Reads an input.
     *
     * @param settings a valid value, by name, for each of {@link #settings} that the user gave
     * @throws kerf.format.InputException if the text is not such an input
     */
    Instance read(Text text, Map<String, String> settings);

    /** The relative error in cost that the task's rules allow. Only a task that has one can check answers. */
    default OptionalDouble tolerance() {
        return OptionalDouble.empty();
    }

    /**
     * A flag of one task.
     *
     * @param name the flag without its dashes
     * @param description one sentence for the help
     * @param choices the words that it takes, or none if it takes a number that is zero or more
     */
    record Setting(String name, String description, List<String> choices) {
        /** A setting that takes the constants' names in lower case. */
        public static Setting of(String name, String description, Enum<?>[] constants) {
            String[] choices = new String[constants.length];
            for (int i = 0; i < choices.length; i++) {
                choices[i] = constants[i].name().toLowerCase(Locale.ROOT);
            }
            return new Setting(name, description, List.of(choices));
        }

        /** The constant that the user chose, or null if the flag was not given. */
        public <E extends Enum<E>> @Nullable E chosen(Map<String, String> settings, E[] constants) {
            String word = settings.get(name);
            return word == null ? null : constants[choices.indexOf(word)];
        }
    }

    /** One input, read and ready to solve. */
    interface Instance {
        /** Its size and the format that it was read in, as a phrase. */
        String describe();

        /** The time that the task allows a whole process for an input of this size, or null for no limit. */
        default @Nullable Duration deadline() {
            return null;
        }

        /** The formulation, for export. */
        Model model();

        /** Solves it. */
        Result<Answer> solve(SolveOptions options);

        /** Judges anyone's answer, if the task has a {@link Task#tolerance}. */
        default Verdict check(Text answer) {
            throw new UnsupportedOperationException("This task has no rules for checking an answer.");
        }
    }

    /** An answer, in the two ways that it is printed. */
    interface Answer {
        /** The task's own output format, ending in a line feed. */
        String text();

        /** The same for JSON, in order: strings, numbers, and arrays, lists or maps of them. */
        Map<String, Object> fields();
    }
}
