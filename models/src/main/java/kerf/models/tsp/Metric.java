package kerf.models.tsp;

/** TSPLIB's rules for the whole-number distance between two points. */
public enum Metric {
    /** The straight line, rounded to the nearest. */
    EUC_2D,
    /** The straight line, rounded up. */
    CEIL_2D,
    /** Kilometres on the globe. x is the latitude and y the longitude, each written as degrees.minutes. */
    GEO,
    /** The straight line divided by the square root of 10, rounded up. */
    ATT;

    // The published optima depend on these very constants.
    private static final double TSPLIB_PI = 3.141592;
    private static final double EARTH_RADIUS = 6378.388;

    int distance(double x1, double y1, double x2, double y2) {
        double squared = (x1 - x2) * (x1 - x2) + (y1 - y2) * (y1 - y2);
        return switch (this) {
            case EUC_2D -> (int) (Math.sqrt(squared) + 0.5);
            case CEIL_2D -> (int) Math.ceil(Math.sqrt(squared));
            case ATT -> (int) Math.ceil(Math.sqrt(squared / 10));
            case GEO -> onTheGlobe(radians(x1), radians(y1), radians(x2), radians(y2));
        };
    }

    private static double radians(double degreesAndMinutes) {
        int degrees = (int) degreesAndMinutes;
        return TSPLIB_PI * (degrees + 5 * (degreesAndMinutes - degrees) / 3) / 180;
    }

    private static int onTheGlobe(double latitude1, double longitude1, double latitude2, double longitude2) {
        double across = StrictMath.cos(longitude1 - longitude2);
        double cosine = 0.5
                * ((1 + across) * StrictMath.cos(latitude1 - latitude2)
                        - (1 - across) * StrictMath.cos(latitude1 + latitude2));
        return (int) (EARTH_RADIUS * StrictMath.acos(Math.max(-1, Math.min(1, cosine))) + 1);
    }
}
