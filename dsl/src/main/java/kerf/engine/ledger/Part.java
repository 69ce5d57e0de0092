package kerf.engine.ledger;

import java.util.ArrayList;
import java.util.List;

/** A heuristic, a family of cuts, a presolve rule or a like part of the search, which the statistics name. */
public interface Part {
    /** What the statistics call it. */
    String name();

    /** Whether the part of this name is in use. To measure what parts are worth, list them in the property {@code kerf.without}, with hyphens for blanks. */
    static boolean isOn(String name) {
        String without = System.getProperty("kerf.without");
        return without == null || !("," + without + ",").contains("," + name.replace(' ', '-') + ",");
    }

    /** Those of some parts that are in use. */
    static <T extends Part> List<T> inUse(List<T> parts) {
        List<T> used = new ArrayList<>();
        for (T part : parts) {
            if (isOn(part.name())) {
                used.add(part);
            }
        }
        return used;
    }
}
