package wmcd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Seeded damage to a file's bytes. */
public final class Mutations {
    private static final String WORDS = "0 -1 1 2 1.5 2147483647 2147483648 999999999999999999 99999999999999999999999"
            + " 1e308 -1e308 1e-320 NaN inf Atoms Bonds ITEM:";
    private static final String SIGNS = "\0\t\n \"'#&*!|>%@,-.:=?[]{}\\09e\u00e9";
    private static final List<String> FIELDS = Stream.of(WORDS.split(" ", -1), SIGNS.split("", -1))
            .flatMap(Arrays::stream)
            .toList();
    private static final long[] NUMBERS = {0, 1, -1, 255, 1L << 31, (1L << 31) - 1, 1L << 40, Long.MAX_VALUE, 0x7FC00000
    };

    private Mutations() {}

    /** How many mutants to try: the usual few, unless -Dmutations asks for a longer search. */
    public static int count(int usual) {
        return Integer.getInteger("mutations", usual);
    }

    /** A copy with one or two edits. Most edits to text keep to its lines and fields, and so get further. */
    public static byte[] of(byte[] original, boolean text, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] bytes = original;
        for (int k = random.nextInt(2); k >= 0 && bytes.length > Long.BYTES; k--) {
            bytes = text && random.nextInt(4) > 0 ? editText(bytes, random) : editBytes(bytes, random);
        }
        return bytes;
    }

    private static byte[] editText(byte[] bytes, SplittableRandom random) {
        List<String> lines = new ArrayList<>(List.of(new String(bytes, ISO_8859_1).split("\n", -1)));
        int at = random.nextInt(random.nextBoolean() ? Math.min(lines.size(), 16) : lines.size());
        switch (random.nextInt(7)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.add(at, lines.get(random.nextInt(lines.size())));
            case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
            case 3 -> {
                int place = random.nextInt(lines.get(at).length() + 1);
                char sign = SIGNS.charAt(random.nextInt(SIGNS.length()));
                lines.set(
                        at, new StringBuilder(lines.get(at)).insert(place, sign).toString());
            }
            default -> {
                String[] parts = lines.get(at).split("(?<=[ :=\",\\[\\]])|(?=[ :=\",\\[\\]])", -1);
                parts[random.nextInt(parts.length)] = FIELDS.get(random.nextInt(FIELDS.size()));
                lines.set(at, String.join("", parts));
            }
        }
        return String.join("\n", lines).getBytes(ISO_8859_1);
    }

    private static byte[] editBytes(byte[] bytes, SplittableRandom random) {
        // Headers and indexes come first, and are where most can go wrong.
        int[] spans = {48, 1000, bytes.length, bytes.length};
        int at = random.nextInt(Math.min(bytes.length - Long.BYTES, spans[random.nextInt(spans.length)]));
        int end = Math.min(bytes.length, at + 1 + random.nextInt(20));
        return switch (random.nextInt(8)) {
            case 0 -> Arrays.copyOf(bytes, at);
            case 1 -> joined(bytes, at, end);
            case 2 -> joined(bytes, end, at);
            case 3, 4 ->
                ByteBuffer.wrap(bytes.clone())
                        .put(at, (byte) random.nextInt(256))
                        .array();
            default -> withNumber(bytes, random.nextBoolean() ? at : at / 4 * 4, random);
        };
    }

    /** The bytes up to one place, then those from another on: that drops or repeats what lies between. */
    private static byte[] joined(byte[] bytes, int upTo, int from) {
        return ByteBuffer.allocate(upTo + bytes.length - from)
                .put(bytes, 0, upTo)
                .put(bytes, from, bytes.length - from)
                .array();
    }

    private static byte[] withNumber(byte[] bytes, int at, SplittableRandom random) {
        long number = NUMBERS[random.nextInt(NUMBERS.length)];
        ByteBuffer copy = ByteBuffer.wrap(bytes.clone())
                .order(random.nextBoolean() ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        return (random.nextBoolean() ? copy.putInt(at, (int) number) : copy.putLong(at, number)).array();
    }
}
