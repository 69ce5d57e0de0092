package kerf.models.warehouse;

/** Orders numbers by a key without boxing them. */
final class Sorting {
    private static final int[] GAPS = {44842, 19930, 8858, 3937, 1750, 701, 301, 132, 57, 23, 10, 4, 1};

    private Sorting() {}

    /** The indices of the keys, least key first. */
    static int[] ascending(double[] key) {
        int[] order = new int[key.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        for (int gap : GAPS) {
            insert(order, key, gap);
        }
        return order;
    }

    /** Mends an order whose keys have moved a little. */
    static void restore(int[] order, double[] key) {
        insert(order, key, 1);
    }

    private static void insert(int[] order, double[] key, int gap) {
        for (int i = gap; i < order.length; i++) {
            int item = order[i];
            int place = i;
            for (; place >= gap && key[order[place - gap]] > key[item]; place -= gap) {
                order[place] = order[place - gap];
            }
            order[place] = item;
        }
    }
}
