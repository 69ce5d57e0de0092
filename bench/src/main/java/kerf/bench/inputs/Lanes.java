package kerf.bench.inputs;

import java.util.Random;

/** The lanes of a supply chain as CSV: one in ten of all the combinations of plant, depot, good and week. */
public final class Lanes {
    private static final int GOODS = 20;
    private static final int WEEKS = 52;
    private static final int ONE_IN = 10;
    private static final int DEPOTS_A_PLANT = 4;

    private Lanes() {}

    /** Plants and depots grow in number together, so that the rows grow too, and so does their length. */
    public static String csv(int count, long seed) {
        Random random = new Random(seed);
        int plants = (int) Math.ceil(Math.sqrt((double) count * ONE_IN / GOODS / WEEKS / DEPOTS_A_PLANT));
        int depots = DEPOTS_A_PLANT * plants;
        StringBuilder csv = new StringBuilder("plant,depot,good,week,cost\n");
        int wanted = count;
        for (int left = plants * depots * GOODS * WEEKS; wanted > 0; left--) {
            if (random.nextInt(left) < wanted) {
                wanted--;
                int route = (left - 1) / (GOODS * WEEKS);
                csv.append("P").append(route / depots).append(",D").append(route % depots);
                csv.append(",G").append(left / WEEKS % GOODS).append(',').append(1 + left % WEEKS);
                csv.append(',').append(1 + random.nextInt(99)).append('\n');
            }
        }
        return csv.toString();
    }
}
