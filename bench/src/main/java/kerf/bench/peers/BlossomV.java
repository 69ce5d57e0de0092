package kerf.bench.peers;

import java.io.IOException;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedMultigraph;

/** Solves a matching file with JGraphT's Blossom V. */
public final class BlossomV {
    private BlossomV() {}

    /** Takes the file. */
    public static void main(String[] args) throws IOException {
        Numbers numbers = new Numbers(args[0]);
        Graph<Integer, DefaultWeightedEdge> graph = new WeightedMultigraph<>(DefaultWeightedEdge.class);
        for (int v = numbers.nextInt() - 1; v >= 0; v--) {
            graph.addVertex(v);
        }
        for (int left = numbers.nextInt(); left > 0; left--) {
            graph.setEdgeWeight(graph.addEdge(numbers.nextInt(), numbers.nextInt()), numbers.nextInt());
        }
        Numbers.printObjective(
                new KolmogorovWeightedPerfectMatching<>(graph).getMatching().getWeight());
    }
}
