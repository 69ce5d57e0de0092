package kerf.models.warehouse;

/** The order of a warehouse file's numbers after the sizes and each warehouse's capacity and opening cost. */
public enum WarehouseFormat {
    /** All the demands, then each warehouse's use costs. */
    TASK("task"),
    /** For each customer, its demand and then its use costs, as in J. E. Beasley's OR-Library. */
    ORLIB("OR-Library");

    private final String title;

    WarehouseFormat(String title) {
        this.title = title;
    }

    /** The format's name in a sentence. */
    @Override
    public String toString() {
        return title;
    }
}
