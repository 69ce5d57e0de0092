package kerf.engine.glpk;

import java.util.function.Function;
import kerf.engine.ledger.Work;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.GlpkException;
import org.gnu.glpk.GlpkTerminal;
import org.gnu.glpk.GlpkTerminalListener;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.gnu.glpk.SWIGTYPE_p_int;
import org.gnu.glpk.glp_smcp;
import org.jspecify.annotations.Nullable;

/**
 * One thread's use of GLPK. A GLPK error frees every problem of the thread, so nothing is cleaned up piecemeal on the
 * way out: the session ends by freeing the thread's whole environment.
 */
public final class Session {
    private static final int REMEMBERED_OUTPUT = 2000;

    private final StringBuilder output = new StringBuilder();
    private final Work work = new Work();
    private @Nullable glp_smcp parameters;
    private @Nullable SWIGTYPE_p_int indices;
    private @Nullable SWIGTYPE_p_double numbers;
    private int indexCapacity;
    private int numberCapacity;

    private Session() {}

    /** Does some work with GLPK on this thread, which must not be using GLPK already. */
    public static <T> T run(Function<Session, T> task) {
        NativeLibrary.require();
        Session session = new Session();
        GlpkTerminalListener listener = session.new Transcript();
        GlpkTerminal.addListener(listener);
        GLPK.glp_term_hook(null, null);
        // GLPK turns its output back on to explain an error, so only explanations are heard.
        GLPK.glp_term_out(GLPK.GLP_OFF);
        try {
            return task.apply(session);
        } catch (GlpkException error) {
            String reason = session.output.toString().strip().replace('\n', ' ');
            throw new EngineException("GLPK failed: " + (reason.isEmpty() ? error.getMessage() : reason), error);
        } finally {
            GlpkTerminal.removeListener(listener);
            session.freeBuffers();
            GLPK.glp_free_env();
        }
    }

    /** A scratch array with places 1 to {@code size}, valid until the next call. */
    SWIGTYPE_p_int indices(int size) {
        if (indices == null || size > indexCapacity) {
            if (indices != null) {
                GLPK.delete_intArray(indices);
            }
            indexCapacity = Math.max(size, 2 * indexCapacity);
            indices = GLPK.new_intArray(indexCapacity + 1);
        }
        return indices;
    }

    /** A scratch array with places 1 to {@code size}, valid until the next call. */
    SWIGTYPE_p_double numbers(int size) {
        if (numbers == null || size > numberCapacity) {
            if (numbers != null) {
                GLPK.delete_doubleArray(numbers);
            }
            numberCapacity = Math.max(size, 2 * numberCapacity);
            numbers = GLPK.new_doubleArray(numberCapacity + 1);
        }
        return numbers;
    }

    /** The work done on this session's thread. */
    public Work work() {
        return work;
    }

    /** The simplex method's silent defaults, valid until the next call. */
    glp_smcp parameters() {
        if (parameters == null) {
            parameters = new glp_smcp();
        }
        GLPK.glp_init_smcp(parameters);
        parameters.setMsg_lev(GLPK.GLP_MSG_OFF);
        return parameters;
    }

    private void freeBuffers() {
        if (parameters != null) {
            parameters.delete();
        }
        if (indices != null) {
            GLPK.delete_intArray(indices);
        }
        if (numbers != null) {
            GLPK.delete_doubleArray(numbers);
        }
    }

    private final class Transcript implements GlpkTerminalListener {
        @Override
        public boolean output(String text) {
            if (output.length() > REMEMBERED_OUTPUT) {
                output.setLength(0);
            }
            output.append(text);
            return false;
        }
    }
}
