package kerf.models.warehouse;

/**
 * A capacitated warehouse location problem. The arrays are not copied, so leave them alone while it is in use.
 *
 * @param capacity each warehouse's capacity
 * @param openCost each warehouse's cost of being kept open
 * @param demand each customer's demand
 * @param useCost {@code useCost[w][c]} is the cost of warehouse w serving all of customer c
 */
public record WarehouseInstance(double[] capacity, double[] openCost, double[] demand, double[][] useCost) {
    /** Checks that the sizes agree and that every number is finite and not negative. */
    public WarehouseInstance {
        if (capacity.length == 0 || demand.length == 0) {
            throw new IllegalArgumentException("There must be at least one warehouse and one customer.");
        }
        check("capacity", capacity, capacity.length);
        check("openCost", openCost, capacity.length);
        check("demand", demand, demand.length);
        checkLength("useCost", useCost.length, capacity.length);
        for (int w = 0; w < useCost.length; w++) {
            check("useCost[" + w + "]", useCost[w], demand.length);
        }
    }

    /** The number of warehouses. */
    public int warehouses() {
        return capacity.length;
    }

    /** The number of customers. */
    public int customers() {
        return demand.length;
    }

    private static void checkLength(String name, int length, int expected) {
        if (length != expected) {
            throw new IllegalArgumentException(name + " has " + length + " entries. It needs " + expected + ".");
        }
    }

    private static void check(String name, double[] values, int expected) {
        checkLength(name, values.length, expected);
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i]) || values[i] < 0) {
                throw new IllegalArgumentException(
                        name + "[" + i + "] is " + values[i] + ". It must be a finite number, zero or more.");
            }
        }
    }
}
