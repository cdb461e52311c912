package wmcd.system;

/** A vector in space. Its arithmetic is named so that Groovy's {@code + - * /} work on it. */
public record Vec(double x, double y, double z) {
    public static final Vec ZERO = new Vec(0, 0, 0);

    /** The vector with the given index in a flat array of x, y, z triples. */
    public static Vec at(double[] triples, int index) {
        return new Vec(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]);
    }

    /** Writes this vector at the given index of a flat array of x, y, z triples. */
    public void store(double[] triples, int index) {
        triples[3 * index] = x;
        triples[3 * index + 1] = y;
        triples[3 * index + 2] = z;
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    public Vec multiply(double factor) {
        return new Vec(x * factor, y * factor, z * factor);
    }

    public Vec div(double divisor) {
        return new Vec(x / divisor, y / divisor, z / divisor);
    }

    public Vec negative() {
        return new Vec(-x, -y, -z);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double norm2() {
        return dot(this);
    }

    public double norm() {
        return Math.sqrt(norm2());
    }

    public Vec unit() {
        return div(norm());
    }

    /** This vector turned by an angle in radians, right-handed about an axis of any length. */
    public Vec rotate(Vec axis, double angle) {
        Vec unit = axis.unit();
        Vec tangent = unit.cross(this);
        return plus(tangent.multiply(Math.sin(angle))).plus(unit.cross(tangent).multiply(1 - Math.cos(angle)));
    }

    /** The component along axis 0, 1 or 2. */
    public double getAt(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw new IndexOutOfBoundsException("A vector's axes are 0, 1 and 2, not " + axis);
        };
    }

    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }
}
