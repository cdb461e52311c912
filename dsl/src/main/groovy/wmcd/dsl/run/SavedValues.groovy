package wmcd.dsl.run

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import java.nio.charset.StandardCharsets
import wmcd.statistics.Stored
import wmcd.system.InputException
import wmcd.system.Vec

/** Plain values in a checkpoint. Each comes back with its own type, so a resumed hook does the same arithmetic. */
@CompileStatic
@PackageScope
class SavedValues {
    private static final int DEEPEST = 20
    private static final int CHUNK = 1 << 16

    /** Stored by ordinal: add to the end only. */
    private enum Kind { NULL, TRUTH, INT, LONG, DOUBLE, BIG_INT, DECIMAL, TEXT, VEC, DOUBLES, INTS, LONGS, LIST, MAP }

    private static final Map<Class, Kind> KINDS = [
        (String): Kind.TEXT, (GString): Kind.TEXT, (Double): Kind.DOUBLE, (Float): Kind.DOUBLE, (Integer): Kind.INT,
        (Short): Kind.INT, (Byte): Kind.INT, (Long): Kind.LONG, (Boolean): Kind.TRUTH, (List): Kind.LIST,
        (LinkedHashMap): Kind.MAP, (Vec): Kind.VEC, (BigInteger): Kind.BIG_INT, (BigDecimal): Kind.DECIMAL,
        (double[]): Kind.DOUBLES, (int[]): Kind.INTS, (long[]): Kind.LONGS,
    ] as Map<Class, Kind>

    static void write(DataOutput out, Object value, int depth = 0) {
        if (depth > DEEPEST) {
            throw new InputException('`state.saved` holds itself, or too many lists within lists')
        }
        Kind kind = kindOf(value)
        out.writeByte(kind.ordinal())
        switch (kind) {
            case Kind.TRUTH -> out.writeBoolean((boolean) value)
            case Kind.INT, Kind.LONG -> out.writeLong(((Number) value).longValue())
            case Kind.DOUBLE -> out.writeDouble(((Number) value).doubleValue())
            case Kind.BIG_INT, Kind.DECIMAL, Kind.TEXT -> writeText(out, value.toString())
            case Kind.VEC -> Stored.write(out, (0..2).collect { int axis -> ((Vec) value)[axis] } as double[])
            case Kind.DOUBLES -> Stored.write(out, (double[]) value)
            case Kind.INTS, Kind.LONGS, Kind.LIST -> writeItems(out, value as List, depth)
            case Kind.MAP -> writeItems(out, ((Map) value).collectMany { key, item -> [key, item] }.toList(), depth)
            default -> out
        }
    }

    static Object read(DataInput input, int depth = 0) {
        int code = input.readUnsignedByte()
        if (code >= Kind.values().length || depth > DEEPEST) {
            throw new IOException('it holds a value of no known kind')
        }
        switch (Kind.values()[code]) {
            case Kind.TRUTH: return input.readBoolean()
            case Kind.INT: return (int) input.readLong()
            case Kind.LONG: return input.readLong()
            case Kind.DOUBLE: return input.readDouble()
            case Kind.BIG_INT: return new BigInteger(readText(input))
            case Kind.DECIMAL: return new BigDecimal(readText(input))
            case Kind.TEXT: return readText(input)
            case Kind.VEC: return Stored.readDoubles(input).with { double[] xyz -> new Vec(xyz[0], xyz[1], xyz[2]) }
            case Kind.DOUBLES: return Stored.readDoubles(input)
            case Kind.INTS: return readItems(input, depth) as int[]
            case Kind.LONGS: return readItems(input, depth) as long[]
            case Kind.LIST: return readItems(input, depth)
            case Kind.MAP: return readItems(input, depth).collate(2).collectEntries()
            default: return null
        }
    }

    static void writeBytes(DataOutput out, byte[] bytes) {
        out.writeInt(bytes.length)
        out.write(bytes)
    }

    /** Grows as it reads, so that a damaged length ends the stream and not the memory. */
    static byte[] readBytes(DataInput input) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream()
        for (int left = Stored.readCount(input, Integer.MAX_VALUE); left > 0; left -= CHUNK) {
            byte[] chunk = new byte[Math.min(left, CHUNK)]
            input.readFully(chunk)
            bytes.write(chunk)
        }
        bytes.toByteArray()
    }

    private static Kind kindOf(Object value) {
        Kind kind = value == null ? Kind.NULL : KINDS.find { Class type, Kind each -> type.isInstance(value) }?.value
        if (kind == null) {
            throw new InputException("`state.saved` cannot keep a ${value.getClass().simpleName}: give it "
                    + 'numbers, text, vectors, arrays of numbers, and plain lists and maps of these')
        }
        kind
    }

    private static void writeText(DataOutput out, String text) {
        writeBytes(out, text.getBytes(StandardCharsets.UTF_8))
    }

    private static String readText(DataInput input) {
        new String(readBytes(input), StandardCharsets.UTF_8)
    }

    private static void writeItems(DataOutput out, List items, int depth) {
        out.writeInt(items.size())
        items.each { Object item -> write(out, item, depth + 1) }
    }

    private static List<Object> readItems(DataInput input, int depth) {
        List<Object> items = []
        for (int left = Stored.readCount(input, Integer.MAX_VALUE); left > 0; left--) {
            items.add(read(input, depth + 1))
        }
        items
    }
}
