package kerf.bench.peers;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.StringTokenizer;

/** The numbers of an input file. It checks nothing, so a peer spends little on reading. */
final class Numbers {
    private final StringTokenizer tokens;

    Numbers(String file) throws IOException {
        try (InputStream in = new FileInputStream(file)) {
            tokens = new StringTokenizer(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
        }
    }

    int nextInt() {
        return Integer.parseInt(tokens.nextToken());
    }

    double[] next(int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = Double.parseDouble(tokens.nextToken());
        }
        return values;
    }

    static void printObjective(double objective) {
        System.out.println("{\"objective\":" + objective + "}");
    }
}
