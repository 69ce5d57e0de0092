package kerf.models.tsp;

/** Writes a tour in TSPLIB's format. */
public final class TourWriter {
    private TourWriter() {}

    /** A TSPLIB tour file, with the length in its comment and the cities counted from 1. */
    public static String write(TspInstance instance, Tour tour) {
        StringBuilder out = new StringBuilder("NAME : ");
        for (int i = 0; i < instance.name().length(); i++) {
            char c = instance.name().charAt(i);
            out.append(Character.isISOControl(c) ? ' ' : c);
        }
        out.append(".tour\nCOMMENT : Length ").append(tour.length());
        out.append("\nTYPE : TOUR\nDIMENSION : ").append(tour.cities().length).append("\nTOUR_SECTION\n");
        for (int city : tour.cities()) {
            out.append(city + 1).append('\n');
        }
        return out.append("-1\nEOF\n").toString();
    }
}
