package kerf.runner.scripts;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import kerf.format.Text;
import org.jspecify.annotations.Nullable;

/** A compiled Kotlin script. Running one needs nothing of the compiler. */
public final class Script {
    private final Text source;
    private final Bytecode bytecode;

    private Script(Text source, Bytecode bytecode) {
        this.source = source;
        this.bytecode = bytecode;
    }

    /**
     * Compiles a script.
     *
     * @throws ScriptException with its first compile errors
     */
    public static Script compile(Text source) {
        return new Script(source, CompilerProcess.compile(source.requireKnownEncoding()));
    }

    /** Compiles a script, unless the cache folder has it already. */
    public static Script compile(Text source, Path cache) {
        return new Script(source, new ScriptCache(cache).compile(source.requireKnownEncoding()));
    }

    /**
     * Runs the script, which sees {@code args} and {@code scriptFolder}.
     *
     * @return the value of its last expression, or null if it ends in something else
     * @throws ScriptException if it throws
     */
    public @Nullable Object run(List<String> args, Path scriptFolder) {
        try {
            Class<?> main = bytecode.newLoader().loadClass(bytecode.mainClass());
            Object instance = main.getConstructor(ScriptScope.class).newInstance(new ScriptScope(args, scriptFolder));
            for (Field field : main.getDeclaredFields()) {
                if (field.getName().equals(Bytecode.RESULT_FIELD)) {
                    field.setAccessible(true);
                    return field.get(instance);
                }
            }
            return null;
        } catch (InvocationTargetException thrown) {
            Throwable fault = Objects.requireNonNull(thrown.getCause());
            if (fault instanceof OutOfMemoryError memory) {
                throw memory;
            }
            ScriptException traced = trace(fault);
            throw traced != null
                    ? traced
                    : new ScriptException(source.name() + ": " + ScriptTrace.headline(fault), fault);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The compiled script has an unexpected shape.", e);
        }
    }

    /** Retells by the script's lines what one of its generators threw. Null if the script had no part in it. */
    public @Nullable ScriptException trace(Throwable fault) {
        if (fault instanceof ExceptionInInitializerError && fault.getCause() != null) {
            return trace(fault.getCause());
        }
        String message = ScriptTrace.describe(fault, source, bytecode);
        return message == null ? null : new ScriptException(message, fault);
    }
}
