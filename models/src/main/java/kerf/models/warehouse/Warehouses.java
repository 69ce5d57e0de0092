package kerf.models.warehouse;

import java.math.BigDecimal;
import java.util.Locale;
import kerf.Model;
import kerf.Solution;
import kerf.SolveOptions;
import kerf.Status;
import kerf.Stop;
import kerf.VariableFamily;
import kerf.models.Result;

/** Finds the warehouses to keep, and who serves whom. */
public final class Warehouses {
    /** The most, relatively, by which the model may understate the cost of a plan that is called optimal. */
    private static final double AGREEMENT = 1e-8;

    private static final int SMALL_LP = 2500;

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
        if (isDirect) {
            DirectWarehouses model = new DirectWarehouses(instance, network, survey.appraiser.best());
            return result(survey, model.solve(deadline.remaining()), model.getOpen(), options, name);
        }
        BendersWarehouses model = new BendersWarehouses(survey);
        return result(survey, model.solve(deadline.remaining()), model.getOpen(), options, name);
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

    /** The plan and its cost come from a flow in exact quantities, and never from the LP. */
    private static Result<WarehousePlan> result(
            Survey survey, Solution solution, VariableFamily<Integer> open, SolveOptions options, String method) {
        Network network = survey.network;
        Layout best = Layout.exact(network, survey.appraiser.best().open());
        if (solution.hasValues()) {
            Layout found = Layout.exact(network, Layout.rounded(solution.toArray(open)));
            best = found.cost() <= best.cost() ? found : best;
        }
        double cost = best.cost();
        // A bound beyond the cost of a plan in hand is refuted.
        boolean isRefuted = solution.getBound() > cost * (1 + AGREEMENT) + Double.MIN_NORMAL;
        double bound = Math.min(cost, isRefuted ? survey.bound : Math.max(survey.bound, solution.getBound()));
        Stop stop = solution.getStop();
        if (bound >= cost * (1 - (stop == Stop.PROVED ? AGREEMENT : 1e-10))) {
            stop = Stop.PROVED;
            bound = cost;
        } else if (cost - bound <= options.getGap() * cost) {
            stop = Stop.GAP;
        } else if (stop == Stop.PROVED || stop == Stop.GAP) {
            stop = Stop.NUMERICAL_TROUBLE;
        }
        Status status = stop == Stop.PROVED ? Status.OPTIMAL : Status.FEASIBLE;
        return new Result<>(status, stop, best.plan(network), cost, bound, solution.getStatistics(), method, null);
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
