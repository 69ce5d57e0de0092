package kerf.models.warehouse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Benders's subproblem: the rows that tell the model what serving the customers costs. */
final class Subproblem {
    /** Terms are kept within this factor of the costs in play. Larger ones would only spoil the LP. */
    private static final double CEILING = 1e3;

    private static final double FLOOR = 1e-9;

    /** The cost that the model's use-cost variable counts as one. GLPK's tolerances are absolute, so this sets them. */
    final double unit;
    /** A lower bound on the use cost, in that unit. */
    final double least;

    private final Network network;
    private final Appraiser appraiser;
    private final Transport transport;
    private final Savings savings;
    /** The cost of a good solution. */
    private final double scale;

    private double[] price;

    Subproblem(Survey survey) {
        network = survey.network;
        appraiser = survey.appraiser;
        scale = survey.appraiser.best().cost();
        unit = scale == 0 ? 1 : Math.scalb(1.0, Math.getExponent(scale) - 10);
        least = network.leastUseCost() / unit;
        transport = new Transport(network, survey.appraiser.isStopping);
        savings = new Savings(network, survey.regions);
        price = new double[network.warehouses];
    }

    /** The row that holds a whole point to its true cost, if its capacity suffices and time is not up. */
    List<Inequality> atWhole(double[] level, double useCost, BooleanSupplier isStopping) {
        boolean[] open = Layout.rounded(level);
        Layout layout = network.suffices(open) ? appraiser.exact(open, isStopping) : null;
        if (layout == null) {
            return List.of();
        }
        return List.of(row(layout.shipment().worth(), level, useCost, Choice.undecided(open.length)));
    }

    /** The row that is tight for the strong formulation's LP at a fractional point, unless time is up. */
    List<Inequality> atFraction(double[] level, double useCost) {
        double covered = 0;
        for (int w = 0; w < level.length; w++) {
            covered += network.coverage(w) * level[w];
        }
        double[] ample = new double[level.length];
        for (int w = 0; w < level.length; w++) {
            ample[w] = level[w] < 1e-7 ? 0 : Math.min(1, level[w] * (1 + 1e-6) / Math.min(1, covered));
        }
        Shipment shipment = transport.solve(ample, price, null, Double.POSITIVE_INFINITY);
        List<Inequality> rows = new ArrayList<>();
        if (shipment != null) {
            rows.add(row(shipment.worth(), level, useCost, Choice.undecided(level.length)));
            price = savings.price.clone();
        }
        return rows;
    }

    /**
     * The row that any worths give for the choices of a node. It is weakened where a term is too large or too small for the
     * LP, in a way that keeps it tight near {@code level}.
     */
    Inequality row(double[] worth, double[] level, double useCost, Choice[] choice) {
        double value = savings.compute(worth, choice) / unit;
        double ceiling = CEILING * Math.max(scale / unit, useCost);
        double floor = FLOOR * Math.max(scale / unit, useCost);
        double[] weight = new double[level.length];
        double paidByOpen = 0;
        for (int w = 0; w < weight.length; w++) {
            double saving = savings.saving[w] / unit;
            if (choice[w] == Choice.OPEN || level[w] > 0.5) {
                value -= saving;
                weight[w] = choice[w] != Choice.FREE || saving < floor ? 0 : Math.min(saving, ceiling);
                paidByOpen += weight[w];
            } else {
                weight[w] = saving == 0 ? 0 : Math.max(saving, floor);
            }
        }
        double limit = Math.min(value, ceiling) + paidByOpen;
        for (int w = 0; w < weight.length; w++) {
            weight[w] = Math.min(weight[w], Math.max(floor, limit - least));
        }
        return new Inequality(weight, limit);
    }
}
