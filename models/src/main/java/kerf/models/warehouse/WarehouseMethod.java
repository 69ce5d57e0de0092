package kerf.models.warehouse;

/** How the warehouse problem is put to GLPK. Every method gives a least cost; they differ in time. */
public enum WarehouseMethod {
    /** The method that suits the data. */
    AUTO,
    /** The compact strong formulation, {@link DirectWarehouses}. */
    DIRECT,
    /** Benders cuts under a Lagrangian bound, {@link BendersWarehouses}. */
    BENDERS
}
