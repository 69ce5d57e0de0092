package kerf.bench.peers;

import java.io.IOException;

/** A warehouse problem as the peers read it. */
record Sites(double[] capacity, double[] opening, double[] demand, double[][] use) {
    static Sites read(String file) throws IOException {
        Numbers numbers = new Numbers(file);
        int warehouses = numbers.nextInt();
        int customers = numbers.nextInt();
        double[] capacity = new double[warehouses];
        double[] opening = new double[warehouses];
        for (int w = 0; w < warehouses; w++) {
            double[] line = numbers.next(2);
            capacity[w] = line[0];
            opening[w] = line[1];
        }
        double[] demand = numbers.next(customers);
        double[][] use = new double[warehouses][];
        for (int w = 0; w < warehouses; w++) {
            use[w] = numbers.next(customers);
        }
        return new Sites(capacity, opening, demand, use);
    }
}
