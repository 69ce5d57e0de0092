package kerf.bench.peers;

import java.io.IOException;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.glp_iocp;

/** Solves a warehouse file in GLPK with demand and capacity rows only, using its presolver and Gomory and MIR cuts. */
public final class TextbookWarehouses {
    private TextbookWarehouses() {}

    /** Takes the file and the gap. */
    public static void main(String[] args) throws IOException {
        BareProblem bare = formulate(Sites.read(args[0]));
        glp_iocp options = new glp_iocp();
        GLPK.glp_init_iocp(options);
        options.setPresolve(GLPK.GLP_ON);
        options.setGmi_cuts(GLPK.GLP_ON);
        options.setMir_cuts(GLPK.GLP_ON);
        options.setMip_gap(Double.parseDouble(args[1]));
        GLPK.glp_term_out(GLPK.GLP_OFF);
        int code = GLPK.glp_intopt(bare.problem, options);
        if (code != GLPK.GLP_EMIPGAP && GLPK.glp_mip_status(bare.problem) != GLPK.GLP_OPT) {
            throw new IllegalStateException("GLPK found no optimum, and returned " + code);
        }
        Numbers.printObjective(GLPK.glp_mip_obj_val(bare.problem));
    }

    /** Each warehouse has a block of columns: its binary, then its shares. */
    private static BareProblem formulate(Sites sites) {
        int warehouses = sites.capacity().length;
        int block = sites.demand().length + 1;
        BareProblem bare = new BareProblem(warehouses * block, warehouses + block);
        for (int w = 0; w < warehouses; w++) {
            bare.define(w * block + 1, true, sites.opening()[w]);
            bare.term(w * block + 1, -sites.capacity()[w]);
            for (int c = 0; c < sites.demand().length; c++) {
                bare.define(w * block + 2 + c, false, sites.use()[w][c]);
                bare.term(w * block + 2 + c, sites.demand()[c]);
            }
            bare.endRow(false, 0);
        }
        for (int c = 0; c < sites.demand().length; c++) {
            for (int w = 0; w < warehouses; w++) {
                bare.term(w * block + 2 + c, 1);
            }
            bare.endRow(true, 1);
        }
        return bare;
    }
}
