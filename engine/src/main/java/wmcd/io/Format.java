package wmcd.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Locale;
import wmcd.system.InputException;

/** The formats, and how to tell them apart. */
enum Format {
    GSD("gsd"),
    XYZ("xyz|extxyz"),
    DUMP("dump|lammpstrj|lammpsdump"),
    DATA("data|lmp");

    private final String endings;

    Format(String endings) {
        this.endings = endings;
    }

    static boolean isZipped(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".gz");
    }

    /** The format to write under a name. */
    static Format toWrite(String name, boolean manyFrames) {
        Format format = byEnding(name);
        if (format == DATA && manyFrames) {
            throw new InputException("A LAMMPS data file holds one frame, so '" + name + "' cannot be a trajectory:"
                    + " make it a snapshot, or end the name with .gsd, .xyz or .dump");
        }
        if (format == null || (format == GSD && isZipped(name))) {
            throw new InputException("The ending of '" + name + "' names no format: use .gsd, .xyz"
                    + (manyFrames ? " or .dump" : ", .dump or .data") + ". All but .gsd may be followed by .gz");
        }
        return format;
    }

    /** The format of a file, by how it starts; its ending decides only what that leaves open. */
    static Format toRead(Source source) throws IOException {
        Format named = byEnding(String.valueOf(source.path().getFileName()));
        try (InputStream bytes = Files.newInputStream(source.path())) {
            ByteBuffer start = ByteBuffer.wrap(Arrays.copyOf(bytes.readNBytes(Long.BYTES), Long.BYTES));
            if (named == GSD || start.order(ByteOrder.LITTLE_ENDIAN).getLong() == Gsd.MAGIC) {
                return GSD;
            }
        }
        try (Lines lines = new Lines(source)) {
            Line first = lines.nextFilled();
            if (first == null) {
                throw source.error(Source.NO_LINE, "The file is empty: name another, or copy it again");
            }
            if (first.text().startsWith("ITEM:")) {
                return DUMP;
            }
            if (named != DATA && Line.wholeOrNone(first.text()) != Line.NONE) {
                return XYZ;
            }
            return named == null ? DATA : named;
        }
    }

    /** Null if the ending is not known. */
    private static Format byEnding(String name) {
        return Arrays.stream(values())
                .filter(format -> name.matches("(?is).*\\.(" + format.endings + ")(\\.gz)?"))
                .findFirst()
                .orElse(null);
    }
}
