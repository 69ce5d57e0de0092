package kerf.models.warehouse;

/** Writes a plan in the task's answer format. */
public final class WarehouseWriter {
    private static final long SIX_DECIMALS = 1_000_000L;
    private static final long MOST_DECIMALS = 1_000_000_000_000_000_000L;
    private static final double TOLERANCE = 1e-6;

    private WarehouseWriter() {}

    /**
     * The number of kept warehouses, their numbers from 1, and a line of shares for each. Shares have six decimals, and
     * more only if six would move a customer's total, a load or the cost by over one part in a million.
     */
    public static String write(WarehouseInstance instance, WarehousePlan plan) {
        long scale = SIX_DECIMALS;
        while (scale < MOST_DECIMALS && !survivesRounding(instance, plan, scale)) {
            scale *= 10;
        }
        StringBuilder out = new StringBuilder().append(plan.open().length).append('\n');
        for (int i = 0; i < plan.open().length; i++) {
            out.append(i == 0 ? "" : " ").append(plan.open()[i] + 1);
        }
        out.append('\n');
        for (int w : plan.open()) {
            for (int c = 0; c < instance.customers(); c++) {
                long units = units(plan.share()[w][c], scale);
                out.append(c == 0 ? "" : " ").append(units / scale);
                // Adding the scale pads the decimals with zeros; the point then replaces its leading 1.
                int point = out.length();
                out.append(scale + units % scale).setCharAt(point, '.');
            }
            out.append('\n');
        }
        return out.toString();
    }

    private static long units(double share, long scale) {
        return Math.max(0, Math.round(share * (double) scale));
    }

    private static boolean survivesRounding(WarehouseInstance instance, WarehousePlan plan, long scale) {
        double[] totalError = new double[instance.customers()];
        double costError = 0;
        for (int w : plan.open()) {
            double load = 0;
            double loadError = 0;
            for (int c = 0; c < totalError.length; c++) {
                double share = Math.max(0, plan.share()[w][c]);
                double error = (double) units(share, scale) / (double) scale - share;
                totalError[c] += error;
                load += share * instance.demand()[c];
                loadError += error * instance.demand()[c];
                costError += error * instance.useCost()[w][c];
            }
            if (Math.abs(loadError) > TOLERANCE * load) {
                return false;
            }
        }
        for (double error : totalError) {
            if (Math.abs(error) > TOLERANCE) {
                return false;
            }
        }
        return Math.abs(costError) <= TOLERANCE * plan.cost();
    }
}
