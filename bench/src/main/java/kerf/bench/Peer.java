package kerf.bench;

import java.util.Locale;

/** What Kerf is compared with. */
enum Peer {
    HIGHS("HiGHS"),
    SCIP("SCIP"),
    CBC("CBC"),
    GLPK("Plain GLPK"),
    BLOSSOM_V("Blossom V"),
    OR_TOOLS("OR-Tools");

    final String title;

    Peer(String title) {
        this.title = title;
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
