package kerf.data;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kerf.Quadruple;
import kotlin.Metadata;
import kotlin.Pair;
import kotlin.Triple;
import org.jspecify.annotations.Nullable;

/** Splits a key, or a row of one's own, into the columns of a table. */
final class Parts {
    /**
     * One cell of a key.
     *
     * @param name its column, or nothing if the key does not say
     * @param describes whether it only describes the key, as the later cells of a table's row may
     */
    record Part(String name, @Nullable Object value, boolean describes) {}

    /** The components of a record or a data class, in order; none for any other class. */
    private static final ClassValue<List<Field>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return componentsOf(type);
        }
    };

    private Parts() {}

    /** The members of nested pairs, triples and quadruples, or else the key alone. */
    static List<?> members(@Nullable Object key) {
        List<?> direct;
        if (key instanceof Pair<?, ?> pair) {
            direct = Arrays.asList(pair.getFirst(), pair.getSecond());
        } else if (key instanceof Triple<?, ?, ?> triple) {
            direct = Arrays.asList(triple.getFirst(), triple.getSecond(), triple.getThird());
        } else if (key instanceof Quadruple<?, ?, ?, ?> quadruple) {
            direct = quadruple.toList();
        } else {
            return Collections.singletonList(key);
        }
        return direct.stream().flatMap(member -> members(member).stream()).toList();
    }

    static List<Part> of(@Nullable Object key) {
        List<Part> parts = new ArrayList<>();
        for (Object member : members(key)) {
            if (member instanceof TableRow row) {
                List<String> names = row.table().getColumns();
                for (int column = 0; column < names.size(); column++) {
                    parts.add(new Part(names.get(column), row.value(column), column > 0));
                }
            } else if (member instanceof Map<?, ?> map) {
                map.forEach((name, value) -> add(parts, String.valueOf(name), value));
            } else {
                add(parts, "", member);
            }
        }
        return parts;
    }

    private static void add(List<Part> parts, String name, @Nullable Object value) {
        List<Field> components = value == null ? List.of() : COMPONENTS.get(value.getClass());
        if (components.isEmpty()) {
            parts.add(new Part(name, value instanceof TableRow row ? row.value(0) : value, false));
        }
        for (Field component : components) {
            try {
                add(
                        parts,
                        name.isEmpty() ? component.getName() : name + "." + component.getName(),
                        component.get(value));
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    // Without Kotlin's reflection library: a data class has a componentN for each of its first fields.
    private static List<Field> componentsOf(Class<?> type) {
        Metadata kotlin = type.getAnnotation(Metadata.class);
        List<Method> methods = kotlin == null ? List.of() : List.of(type.getDeclaredMethods());
        List<Method> getters = methods.stream()
                .filter(method -> method.getName().matches("component\\d+([-$].*)?") && !method.isSynthetic())
                .toList();
        boolean isData = methods.stream().anyMatch(method -> method.getName().startsWith("copy"));
        if (getters.stream().anyMatch(Parts::isWrappedLong) && namesDuration(kotlin)) {
            throw new IllegalArgumentException(type.getSimpleName()
                    + " holds a Duration, which no cell can. Make it a number, such as inWholeSeconds.");
        }
        List<Field> fields = Arrays.stream(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers())
                        && !field.getName().contains("$"))
                .limit(type.isRecord() ? type.getRecordComponents().length : isData ? getters.size() : 0)
                .toList();
        return fields.stream().allMatch(Field::trySetAccessible) ? fields : List.of();
    }

    private static boolean isWrappedLong(Method getter) {
        return getter.getName().contains("-") && getter.getReturnType() == long.class;
    }

    private static boolean namesDuration(@Nullable Metadata kotlin) {
        return kotlin != null && List.of(kotlin.d2()).contains("Lkotlin/time/Duration;");
    }

    /** A name that is not yet taken, with a number after it if need be. It is taken from then on. */
    static String unused(String name, Set<String> taken) {
        String free = name;
        for (int copy = 2; !taken.add(Cells.fold(free)); copy++) {
            free = name + copy;
        }
        return free;
    }
}
