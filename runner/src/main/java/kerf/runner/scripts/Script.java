package kerf.runner.scripts;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kerf.format.Text;
import kerf.lint.Slip;
import org.jspecify.annotations.Nullable;

/** A compiled Kotlin script. Running one needs nothing of the compiler. */
public final class Script {
    private static final String WARNING = "warning: ";

    private final Listing listing;
    private final Bytecode bytecode;

    private Script(Text source, @Nullable ScriptCache cache) {
        Program program = new Program(source);
        listing = program.listing;
        try {
            bytecode = cache == null ? CompilerProcess.compile(program.order()) : cache.compile(program.order());
        } catch (CompileFailure failure) {
            throw failure.retold(program);
        }
    }

    /**
     * Compiles a script.
     *
     * @throws ScriptException with its first compile errors
     */
    public static Script compile(Text source) {
        return new Script(source, null);
    }

    /** Compiles a script, unless the cache folder has it already. */
    public static Script compile(Text source, Path cache) {
        return new Script(source, new ScriptCache(cache));
    }

    /** A warning for each expression and relation that the script makes and throws away. */
    public List<String> slips() {
        List<String> warnings = new ArrayList<>();
        for (Slip slip : bytecode.slips()) {
            warnings.add(listing.tell(new Remark(slip.line(), 0, WARNING + slip.message())));
        }
        return warnings;
    }

    /** Retells by the script's lines a warning that the language gave while it ran. */
    public String retell(RuntimeException warning) {
        String headline = WARNING + warning.getMessage();
        return Objects.requireNonNullElse(ScriptTrace.describe(warning, headline, listing, bytecode), headline);
    }

    /**
     * Runs the script, which sees {@code args} and {@code scriptFolder}.
     *
     * @return the value of its last expression, or null if it ends in something else
     * @throws ScriptException if it throws
     */
    public @Nullable Object run(List<String> args, Path scriptFolder) {
        ClassLoader callers = Thread.currentThread().getContextClassLoader();
        try {
            Class<?> main = bytecode.newLoader().loadClass(bytecode.mainClass());
            // Libraries find their services there, as JDBC does its drivers.
            Thread.currentThread().setContextClassLoader(main.getClassLoader());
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
                    : new ScriptException(listing.place(0) + ": " + ScriptTrace.headline(fault), fault);
        } catch (ReflectiveOperationException | MalformedURLException e) {
            throw new IllegalStateException("The compiled script has an unexpected shape.", e);
        } finally {
            Thread.currentThread().setContextClassLoader(callers);
        }
    }

    /** Retells by the script's lines what one of its generators threw. Null if the script had no part in it. */
    public @Nullable ScriptException trace(Throwable fault) {
        if (fault instanceof ExceptionInInitializerError && fault.getCause() != null) {
            return trace(fault.getCause());
        }
        String message = ScriptTrace.describe(fault, ScriptTrace.headline(fault), listing, bytecode);
        return message == null ? null : new ScriptException(message, fault);
    }
}
