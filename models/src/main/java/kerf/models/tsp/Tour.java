package kerf.models.tsp;

/**
 * A round trip through every city.
 *
 * @param cities the cities in order, numbered from 0. It starts at city 0 and goes on to the lower of its neighbours.
 * @param length the sum of the distances, the way back included
 */
public record Tour(int[] cities, long length) {
    /** The tour that visits the cities in a cyclic order, in its standard form. */
    static Tour through(TspInstance instance, int[] order) {
        int n = order.length;
        int start = 0;
        while (order[start] != 0) {
            start++;
        }
        int step = order[(start + 1) % n] < order[(start + n - 1) % n] ? 1 : -1;
        int[] cities = new int[n];
        long length = 0;
        for (int i = 0; i < n; i++) {
            cities[i] = order[Math.floorMod(start + step * i, n)];
            length += instance.distance(order[i], order[(i + 1) % n]);
        }
        return new Tour(cities, length);
    }
}
