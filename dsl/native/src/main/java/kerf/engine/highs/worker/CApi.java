package kerf.engine.highs.worker;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The part of {@code highs_c_api.h} that Kerf uses. A negative result is an error. */
final class CApi {
    static final int BY_ROWS = 2;
    static final int MINIMISE = 1;
    static final int FEASIBLE = 2;

    static final int OPTIMAL = 7;
    static final int INFEASIBLE = 8;
    static final int UNBOUNDED_OR_INFEASIBLE = 9;
    static final int UNBOUNDED = 10;
    static final int SOLUTION_LIMIT = 16;

    static final int SIMPLEX_INTERRUPT = 1;
    static final int MIP_IMPROVING_SOLUTION = 4;
    static final int MIP_INTERRUPT = 6;
    static final int MIP_USER_SOLUTION = 9;

    /** {@code HighsCCallbackType}. */
    interface Listener extends Callback {
        void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer user);
    }

    private CApi() {}

    static void load(String file) {
        Native.register(CApi.class, NativeLibrary.getInstance(file));
        if (Highs_getSizeofHighsInt(null) != Integer.BYTES) {
            throw new UnsatisfiedLinkError(file + " was built with 64-bit integers");
        }
    }

    static native int Highs_getSizeofHighsInt(@Nullable Pointer highs);

    static native Pointer Highs_create();

    static native void Highs_destroy(Pointer highs);

    /** It reads a value of any type from text. */
    static native int Highs_setStringOptionValue(Pointer highs, String option, String value);

    static native int Highs_passMip(
            Pointer highs,
            int columns,
            int rows,
            int entries,
            int format,
            int sense,
            double offset,
            double[] cost,
            double[] lower,
            double[] upper,
            double[] rowLower,
            double[] rowUpper,
            int[] starts,
            int[] indices,
            double[] values,
            int @Nullable [] integrality);

    static native int Highs_setSolution(
            Pointer highs, double[] values, @Nullable Pointer rows, @Nullable Pointer costs, @Nullable Pointer duals);

    static native int Highs_setBasis(Pointer highs, int[] columns, int[] rows);

    static native int Highs_setCallback(Pointer highs, Listener listener, @Nullable Pointer user);

    static native int Highs_startCallback(Pointer highs, int type);

    static native Pointer Highs_getCallbackDataOutItem(Pointer out, String item);

    static native int Highs_setCallbackSolution(Pointer in, int columns, double[] values);

    static native int Highs_run(Pointer highs);

    static native int Highs_getModelStatus(Pointer highs);

    static native int Highs_getIntInfoValue(Pointer highs, String info, int[] value);

    static native int Highs_getInt64InfoValue(Pointer highs, String info, long[] value);

    static native int Highs_getDoubleInfoValue(Pointer highs, String info, double[] value);

    static native int Highs_getSolution(
            Pointer highs, double[] values, double[] reducedCosts, @Nullable Pointer rows, double[] duals);

    static native int Highs_getBasis(Pointer highs, int[] columns, int[] rows);

    static native int Highs_getDualRay(Pointer highs, int[] exists, double[] ray);

    static native int Highs_getPrimalRay(Pointer highs, int[] exists, double[] ray);
}
