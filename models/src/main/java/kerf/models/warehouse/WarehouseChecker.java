package kerf.models.warehouse;

import java.math.BigDecimal;
import java.math.MathContext;
import kerf.format.InputException;
import kerf.format.Text;
import kerf.format.Tokens;
import kerf.models.Verdict;

/** Judges anyone's answer to a warehouse problem. */
public final class WarehouseChecker {
    private static final double TOTAL_TOLERANCE = 1e-3;
    private static final double LOAD_TOLERANCE = 1e-5;
    private static final double ROUNDING = 1e-12;

    private WarehouseChecker() {}

    /**
     * Checks an answer in the task's format. A customer's shares may miss 1 by 1e-3, and a load may exceed its capacity
     * by 1e-5 of it. An answer that cannot be read is a violation too.
     */
    public static Verdict check(WarehouseInstance instance, Text answer) {
        try {
            return judge(instance, answer);
        } catch (InputException e) {
            return new Verdict(Double.NaN, e.getMessage());
        }
    }

    private static Verdict judge(WarehouseInstance instance, Text answer) {
        Tokens tokens = new Tokens(answer).skipTitle();
        double[] total = new double[instance.customers()];
        double cost = 0;
        int[] kept = readKept(instance, tokens);
        double[] load = new double[kept.length];
        for (int k = 0; k < kept.length; k++) {
            cost += instance.openCost()[kept[k]];
            for (int c = 0; c < total.length; c++) {
                double share = tokens.nextDouble("warehouse " + (kept[k] + 1) + "'s share of customer " + (c + 1));
                if (share < 0) {
                    throw tokens.error("a share of zero or more", "");
                }
                total[c] += share;
                load[k] += share * instance.demand()[c];
                cost += share * instance.useCost()[kept[k]][c];
            }
        }
        tokens.expectEnd(kept.length + " lines of " + total.length + " shares");
        for (int c = 0; c < total.length; c++) {
            if (Math.abs(total[c] - 1) > TOTAL_TOLERANCE + ROUNDING) {
                return broken(answer, "customer " + (c + 1) + "'s shares add up to " + show(total[c]) + ", not 1.");
            }
        }
        for (int k = 0; k < kept.length; k++) {
            double capacity = instance.capacity()[kept[k]];
            if (load[k] > capacity * (1 + LOAD_TOLERANCE) + ROUNDING) {
                return broken(
                        answer,
                        "warehouse " + (kept[k] + 1) + " holds " + show(load[k]) + ", over its capacity of "
                                + show(capacity) + ".");
            }
        }
        return new Verdict(cost, null);
    }

    private static int[] readKept(WarehouseInstance instance, Tokens tokens) {
        int[] kept = new int[tokens.nextInt("a number of kept warehouses", 1, instance.warehouses())];
        for (int k = 0; k < kept.length; k++) {
            kept[k] = tokens.nextInt("a warehouse number", 1, instance.warehouses()) - 1;
            if (k > 0 && kept[k] <= kept[k - 1]) {
                throw tokens.error(
                        "a warehouse number above " + (kept[k - 1] + 1), "List each once, in increasing order.");
            }
        }
        return kept;
    }

    private static Verdict broken(Text answer, String rule) {
        return new Verdict(Double.NaN, answer.name() + ": " + rule);
    }

    private static String show(double value) {
        return value > 1e18
                ? Double.toString(value)
                : new BigDecimal(value, new MathContext(12))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
