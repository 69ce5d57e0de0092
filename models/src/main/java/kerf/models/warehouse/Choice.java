package kerf.models.warehouse;

import java.util.Arrays;

/** What a node of the search has settled about a warehouse. */
enum Choice {
    FREE,
    OPEN,
    CLOSED;

    static Choice of(double min, double max) {
        return min > 0.5 ? OPEN : max < 0.5 ? CLOSED : FREE;
    }

    static Choice[] undecided(int warehouses) {
        Choice[] choice = new Choice[warehouses];
        Arrays.fill(choice, FREE);
        return choice;
    }
}
