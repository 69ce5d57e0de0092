package kerf.models;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in models. */
public final class Tasks {
    private Tasks() {}

    /** Every built-in task, in the order in which the help lists them. */
    public static List<Task> all() {
        return List.of(new WarehouseTask(), new MatchingTask(), new TspTask());
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static Result<Task.Answer> withAnswer(Result<?> result, Task.@Nullable Answer answer) {
        return new Result<>(
                result.status(),
                result.stop(),
                answer,
                result.objective(),
                result.bound(),
                result.statistics(),
                result.method(),
                result.reason());
    }
}
