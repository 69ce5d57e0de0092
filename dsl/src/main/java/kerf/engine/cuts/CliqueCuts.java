package kerf.engine.cuts;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Row;
import kerf.engine.propagation.Cliques;

/** Grows a set of literals that exclude each other around each fractional one, the heaviest first. */
final class CliqueCuts implements CutFinder {
    private static final double VIOLATED = 1.02;

    private final Cliques cliques;
    private final Work work;

    CliqueCuts(Cliques cliques, Work work) {
        this.cliques = cliques;
        this.work = work;
    }

    @Override
    public String name() {
        return "cliques";
    }

    @Override
    public List<Row> find(Vertex vertex) {
        double[] x = vertex.x();
        double[] lightness = new double[2 * x.length];
        Ints seeds = new Ints();
        for (int literal = 0; literal < lightness.length; literal++) {
            lightness[literal] = (literal & 1) == 0 ? -x[literal / 2] : x[literal / 2] - 1;
            if (vertex.isFractional(literal / 2) && cliques.byLiteral().length(literal) > 0) {
                seeds.add(literal);
            }
        }
        List<Row> cuts = new ArrayList<>();
        for (int seed : seeds.sortedBy(lightness)) {
            if (work.done() > vertex.workLimit()) {
                break;
            }
            Ints candidates = new Ints();
            for (int rival : cliques.rivals(seed).sortedBy(lightness)) {
                candidates.add(rival);
            }
            work.add(40L * candidates.size());
            Ints clique = new Ints();
            clique.add(seed);
            double weight = -lightness[seed];
            while (candidates.size() > 0 && (weight > VIOLATED || lightness[candidates.get(0)] < 0)) {
                int next = candidates.get(0);
                clique.add(next);
                weight -= lightness[next];
                cliques.keepRivals(candidates, next);
            }
            if (weight > VIOLATED) {
                cuts.add(Cliques.atMostOne(clique.toArray()));
            }
        }
        return cuts;
    }
}
