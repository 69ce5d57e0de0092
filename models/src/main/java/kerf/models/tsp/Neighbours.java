package kerf.models.tsp;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Each city's few most promising partners, to which local search confines its moves. */
final class Neighbours {
    private static final int COUNT = 8;

    /** Rates the edges from one city to every city; less is better. */
    interface Rating {
        void rate(int city, double[] into);
    }

    private Neighbours() {}

    static int[][] nearest(TspInstance instance, BooleanSupplier isStopping) {
        Rating distances = (city, into) -> Arrays.setAll(into, other -> instance.distance(city, other));
        return best(instance.cities(), distances, isStopping);
    }

    /** If stopped, the remaining cities get none. */
    static int[][] best(int cities, Rating rating, BooleanSupplier isStopping) {
        int[][] neighbours = new int[cities][0];
        double[] rates = new double[cities];
        for (int city = 0; city < cities && !isStopping.getAsBoolean(); city++) {
            rating.rate(city, rates);
            neighbours[city] = leastOthers(rates, city);
        }
        return neighbours;
    }

    /** Ties go to the cities that follow this one, so that equal distances do not all point at the first few. */
    private static int[] leastOthers(double[] rates, int city) {
        int[] best = new int[Math.min(COUNT, rates.length - 1)];
        int size = 0;
        for (int step = 1; step < rates.length; step++) {
            int other = city + step < rates.length ? city + step : city + step - rates.length;
            if (size < best.length || rates[other] < rates[best[size - 1]]) {
                int i = size < best.length ? size++ : size - 1;
                for (; i > 0 && rates[best[i - 1]] > rates[other]; i--) {
                    best[i] = best[i - 1];
                }
                best[i] = other;
            }
        }
        return best;
    }
}
