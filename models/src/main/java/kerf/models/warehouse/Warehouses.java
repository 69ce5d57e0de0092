package kerf.models.warehouse;

import java.math.BigDecimal;
import java.util.Locale;
import kerf.Model;
import kerf.SolveOptions;
import kerf.models.Deadline;
import kerf.models.Result;

/** Finds the warehouses to keep, and who serves whom. */
public final class Warehouses {
    private static final double[] COARSE_GAPS = {3e-3, 1e-3};
    private static final int SMALL_LP = 2500;
    /** Finding regions takes longer than a tree of this size. */
    private static final long NODES_BEFORE_REGIONS = 100;

    private Warehouses() {}

    /** Solves by the default method, under {@link SolveOptions#getDefaults()}. */
    public static Result<WarehousePlan> solve(WarehouseInstance instance) {
        return solve(instance, WarehouseMethod.AUTO, SolveOptions.getDefaults());
    }

    /**
     * Solves by a method. If there is a plan, the result has one however soon the search is stopped; if there is none, it
     * has the reason.
     */
    public static Result<WarehousePlan> solve(
            WarehouseInstance instance, WarehouseMethod method, SolveOptions options) {
        Deadline deadline = new Deadline(options);
        Network network = new Network(instance);
        boolean isDirect = method == WarehouseMethod.AUTO ? suitsDirect(network) : method == WarehouseMethod.DIRECT;
        String name = (isDirect ? WarehouseMethod.DIRECT : WarehouseMethod.BENDERS)
                .name()
                .toLowerCase(Locale.ROOT);
        if (!network.isFeasible()) {
            return Result.infeasible(shortage(instance), name);
        }
        Survey survey = new Survey(network, options.getGap(), deadline);
        Proof proof = new Proof(survey);
        if (isDirect) {
            DirectWarehouses model = new DirectWarehouses(instance, network, survey.appraiser.best());
            proof.add(model.solve(proof.next(deadline)), model.getOpen());
        } else {
            BendersWarehouses model = new BendersWarehouses(survey, false);
            if (survey.wantsRegions()) {
                proof.addTrial(model.solve(proof.next(deadline, NODES_BEFORE_REGIONS)), model.getOpen());
                if (proof.needsMore(options.getGap())) {
                    survey.addRegions();
                }
            }
            solveInStages(model, proof, options.getGap(), deadline);
        }
        return proof.result(options.getGap(), name);
    }

    /** A depth-first proof can spend all its time in one corner. A coarse one visits them all, and finds the good plans. */
    private static void solveInStages(BendersWarehouses model, Proof proof, double gap, Deadline deadline) {
        for (double coarse : COARSE_GAPS) {
            if (coarse > gap && proof.needsMore(coarse)) {
                proof.add(model.solve(proof.next(deadline).withGap(coarse)), model.getOpen());
            }
        }
        if (proof.needsMore(gap)) {
            proof.add(model.solve(proof.next(deadline)), model.getOpen());
        }
    }

    /** The model that a method solves. For {@link WarehouseMethod#AUTO} it is the direct one, which can be exported whole. */
    public static Model model(WarehouseInstance instance, WarehouseMethod method) {
        boolean isBenders = method == WarehouseMethod.BENDERS && new Network(instance).isFeasible();
        return isBenders ? new BendersWarehouses(instance) : new DirectWarehouses(instance);
    }

    /**
     * With equal capacities the Lagrangian bound is no stronger than the LP's, and with a few large customers its steps
     * stall short of that. A small LP is then the better bound.
     */
    private static boolean suitsDirect(Network network) {
        for (long capacity : network.capacity) {
            if (capacity != network.capacity[0]) {
                return false;
            }
        }
        return (long) network.warehouses * network.customers <= SMALL_LP && network.fewestOpen() >= network.customers;
    }

    private static String shortage(WarehouseInstance instance) {
        return "the total demand, " + total(instance.demand()) + ", exceeds the total capacity, "
                + total(instance.capacity());
    }

    private static String total(double[] quantities) {
        BigDecimal sum = BigDecimal.ZERO;
        for (double quantity : quantities) {
            sum = sum.add(BigDecimal.valueOf(quantity));
        }
        return sum.stripTrailingZeros().toPlainString();
    }
}
