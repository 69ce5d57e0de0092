package kerf.models.warehouse;

/**
 * A least-cost flow with its duals. Customer c's arcs are those from {@code first[c]} up to {@code first[c + 1]}.
 *
 * @param source each arc's warehouse
 * @param amount each arc's flow
 * @param price what one more unit of each warehouse's capacity would save
 * @param worth what serving each customer costs at the margin, prices included
 * @param cost the use cost, customers without demand included
 */
record Shipment(int[] first, int[] source, long[] amount, double[] price, double[] worth, double cost) {}
