package wmcd.io;

import static wmcd.io.Source.quote;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the columns of a LAMMPS Atoms section mean. Three image flags may follow them. */
enum AtomStyle {
    ATOMIC("id type x y z"),
    CHARGE("id type q x y z"),
    MOLECULAR("id mol type x y z"),
    FULL("id mol type q x y z"),
    /** Not read, but it must not be taken for full. */
    SPHERE("id type diameter density x y z");

    static final String NAMES = "atomic, charge, bond, angle, molecular or full";

    private static final String OTHERS = "amoeba|body|bpm/sphere|dielectric|dipole|dpd|edpd|electron|ellipsoid|hybrid"
            + "|line|mdpd|meso|mesont|oxdna|peri|rheo.*|smd|sph|sphere|spin|tdpd|template|tri|wavepacket";

    private final String columns;

    AtomStyle(String columns) {
        this.columns = columns;
    }

    /** Null for a name that is not one of {@link #NAMES}. */
    static AtomStyle named(String name) {
        return switch (name) {
            case "atomic" -> ATOMIC;
            case "charge" -> CHARGE;
            case "bond", "angle", "molecular" -> MOLECULAR;
            case "full" -> FULL;
            default -> null;
        };
    }

    /** The styles that a section could be in, from the one given or null, its title's comment and its first row. */
    static Set<AtomStyle> candidates(AtomStyle given, Line title, Line first, boolean bonded) {
        List<String> comment = title.comment().fields();
        String hint = comment.isEmpty() ? "" : comment.get(0).replaceFirst("/kk$", "");
        if (given == null && hint.matches(OTHERS)) {
            throw title.error("The atom style " + quote(hint) + " cannot be read: write the file as " + NAMES);
        }
        AtomStyle stated = given == null ? named(hint) : given;
        Set<AtomStyle> styles = stated == null ? EnumSet.allOf(AtomStyle.class) : EnumSet.of(stated);
        styles.removeIf(style -> first.size() != style.width() && first.size() != style.width() + 3);
        if (styles.isEmpty()) {
            throw first.error("This row has " + first.size() + " columns, which does not fit "
                    + (stated == null ? "any style that can be read" : "the style " + stated)
                    + ". Correct the row, or give `style:` as " + NAMES);
        }
        if (bonded && styles.size() > 1) {
            styles.removeIf(style -> style.column("mol") < 0);
        }
        return styles;
    }

    int width() {
        return column("z") + 1;
    }

    /** Negative if it has no such column. */
    int column(String name) {
        return Arrays.asList(columns.split(" ", -1)).indexOf(name);
    }

    boolean hasMolecules() {
        return this == MOLECULAR || this == FULL;
    }

    int typeColumn() {
        return hasMolecules() ? 2 : 1;
    }

    /** Whether a row of the right length makes sense in this style. */
    boolean fits(Line row, DataTypes types) {
        List<String> fields = row.fields();
        return types.numberOf(fields.get(typeColumn())) > 0
                && (!hasMolecules() || Line.wholeOrNone(fields.get(1)) != Line.NONE)
                && (this != SPHERE || Line.realOrNaN(fields.get(3)) > 0);
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return word() + " (" + columns + ")";
    }
}
