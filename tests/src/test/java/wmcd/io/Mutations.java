package wmcd.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import wmcd.system.InputException;

/** Feeds a reader damaged copies of a file. */
public final class Mutations {
    private static final List<String> FIELDS = List.of(
            "0",
            "-1",
            "1",
            "2",
            "2147483647",
            "2147483648",
            "999999999999999999",
            "99999999999999999999999",
            "1e308",
            "-1e308",
            "1e-320",
            "NaN",
            "inf",
            "",
            "#",
            "\"",
            "=",
            ":",
            "[",
            "1.5",
            "Atoms",
            "Bonds",
            "ITEM:",
            "\n",
            "\0");
    private static final long[] NUMBERS = {0, 1, -1, 255, 1L << 31, (1L << 31) - 1, 1L << 40, Long.MAX_VALUE, 0x7FC00000
    };

    /** How many copies were read, and how many refused with a message that names the file. */
    public record Outcome(int read, int refused) {}

    private Mutations() {}

    /** Fails on anything else. */
    public static Outcome tryOut(Path file, boolean text, int cases) throws IOException {
        byte[] original = Files.readAllBytes(file);
        int read = 0;
        for (int seed = 0; seed < cases; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            byte[] bytes = original;
            for (int k = random.nextInt(2); k >= 0 && bytes.length > 8; k--) {
                bytes = text && random.nextInt(4) > 0 ? editText(bytes, random) : editBytes(bytes, random);
            }
            Files.write(file, bytes);
            SystemReader reader = new SystemReader().frame(random.nextInt(-1, 1));
            try {
                (random.nextInt(4) == 0 ? reader.withoutBox() : reader).read(file);
                read++;
            } catch (InputException refusal) {
                if (!refusal.getMessage().startsWith(file + ":")
                        || refusal.getMessage().length() > 700) {
                    throw new AssertionError("Seed " + seed + " was refused unclearly", refusal);
                }
            } catch (RuntimeException | OutOfMemoryError crash) {
                throw new AssertionError("Seed " + seed + " crashed the reader", crash);
            }
        }
        return new Outcome(read, cases - read);
    }

    private static byte[] editText(byte[] bytes, SplittableRandom random) {
        List<String> lines = new ArrayList<>(List.of(new String(bytes, ISO_8859_1).split("\n", -1)));
        int at = random.nextInt(random.nextBoolean() ? Math.min(lines.size(), 16) : lines.size());
        switch (random.nextInt(6)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.add(at, lines.get(random.nextInt(lines.size())));
            case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
            default -> {
                String[] parts = lines.get(at).split("(?<=[ :=\"])|(?=[ :=\"])", -1);
                parts[random.nextInt(parts.length)] = FIELDS.get(random.nextInt(FIELDS.size()));
                lines.set(at, String.join("", parts));
            }
        }
        return String.join("\n", lines).getBytes(ISO_8859_1);
    }

    private static byte[] editBytes(byte[] bytes, SplittableRandom random) {
        // Headers and indexes come first and data last, with padding between.
        int span = Math.min(bytes.length - 8, random.nextBoolean() ? 48 : 1000);
        int at = random.nextInt(3) > 0 ? random.nextInt(span) : bytes.length - 9 - random.nextInt(bytes.length - 8);
        byte[] copy = bytes.clone();
        switch (random.nextInt(4)) {
            case 0 -> copy = Arrays.copyOf(bytes, at);
            case 1 -> copy[at] = (byte) random.nextInt(256);
            default -> {
                long number = NUMBERS[random.nextInt(NUMBERS.length)];
                for (int k = random.nextBoolean() ? 3 : 7; k >= 0; k--) {
                    copy[at / 4 * 4 + k] = (byte) (number >> (8 * k));
                }
            }
        }
        return copy;
    }
}
