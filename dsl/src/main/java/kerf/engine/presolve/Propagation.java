package kerf.engine.presolve;

import kerf.engine.propagation.Domain;

/** Tightens bounds to what the rows imply. */
final class Propagation implements Rule {
    @Override
    public String name() {
        return "propagation";
    }

    @Override
    public Freedom needs() {
        return Freedom.CAUTIOUS;
    }

    @Override
    public void apply(Draft draft) {
        Domain domain = new Domain(draft.problem(), draft.columns(), draft.work);
        if (domain.propagate()) {
            adopt(domain, draft);
        } else {
            draft.refute();
        }
    }

    /** Gives a draft the bounds that a domain has derived. */
    static void adopt(Domain domain, Draft draft) {
        for (int place = 0; place < domain.mark(); place++) {
            int j = domain.changed(place);
            if (domain.isFixed(j) || domain.upper(j) - domain.lower(j) > Domain.SLIVER) {
                draft.narrow(j, domain.lower(j), domain.upper(j));
            }
        }
    }
}
