package kerf.bench.soak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import kerf.SolveOptions;
import kerf.format.Text;
import kerf.models.Result;
import kerf.models.matching.Matching;
import kerf.models.matching.MatchingChecker;
import kerf.models.matching.MatchingInstance;
import kerf.models.matching.MatchingMethod;
import kerf.models.matching.MatchingReader;
import kerf.models.matching.MatchingWriter;
import kerf.models.matching.Matchings;

/** A graph of up to 14 vertices with cheap triangles, loops, parallel edges, ties and negative weights. */
final class MatchingCase extends Case {
    private record Edge(int a, int b, int weight) {}

    private final int vertices;
    private final List<Edge> edges = new ArrayList<>();
    private final MatchingMethod method;

    MatchingCase(SplittableRandom random) {
        vertices = 2 * random.nextInt(1, 8);
        method = oneOf(MatchingMethod.values(), random);
        int spread = random.nextBoolean() ? 3 : 1000;
        for (int v = 0; v < vertices / 3 * 3; v++) {
            edges.add(new Edge(v, v % 3 == 2 ? v - 2 : v + 1, random.nextInt(-1, 2)));
        }
        for (int left = random.nextInt(1, 2 * vertices); left > 0; left--) {
            edges.add(new Edge(random.nextInt(vertices), random.nextInt(vertices), random.nextInt(spread)));
        }
    }

    @Override
    String text() {
        StringBuilder text = new StringBuilder(vertices + " " + edges.size() + "\n");
        edges.forEach(edge -> text.append(edge.a + " " + edge.b + " " + edge.weight + "\n"));
        return text.toString();
    }

    /** The least weight that covers each set of vertices exactly. */
    @Override
    double bruteForce() {
        double[] least = new double[1 << vertices];
        Arrays.fill(least, 1, least.length, INFEASIBLE);
        for (int covered = 0; covered < least.length; covered++) {
            for (int e = 0; least[covered] != INFEASIBLE && e < edges.size(); e++) {
                Edge edge = edges.get(e);
                int ends = 1 << edge.a | 1 << edge.b;
                if (edge.a != edge.b && (covered & ends) == 0) {
                    least[covered | ends] = Math.min(least[covered | ends], least[covered] + edge.weight);
                }
            }
        }
        return least[least.length - 1];
    }

    @Override
    Outcome solve(Text input) {
        MatchingInstance instance = MatchingReader.read(input).instance();
        Result<Matching> result = Matchings.solve(instance, method, new SolveOptions());
        Matching answer = result.answer();
        return new Outcome(
                result,
                answer == null
                        ? null
                        : MatchingChecker.check(instance, Text.of(MatchingWriter.write(answer), "answer")));
    }
}
