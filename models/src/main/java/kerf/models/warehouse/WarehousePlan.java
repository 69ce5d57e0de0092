package kerf.models.warehouse;

/**
 * Which warehouses are kept, and who serves whom.
 *
 * @param open the kept warehouses, numbered from 0, in increasing order
 * @param share {@code share[w][c]} is the share of customer c that warehouse w serves; a closed one has a row of zeros
 * @param cost the opening costs plus the use costs
 */
public record WarehousePlan(int[] open, double[][] share, double cost) {}
