package kerf.models.warehouse;

/**
 * What a warehouse file holds.
 *
 * @param instance the problem
 * @param format the format that it was read in
 */
public record WarehouseInput(WarehouseInstance instance, WarehouseFormat format) {}
