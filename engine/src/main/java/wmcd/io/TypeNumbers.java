package wmcd.io;

import java.util.List;
import java.util.stream.IntStream;

/** Numbers types from 1 for a file: as they are, where their names are LAMMPS's numbers, or else by the alphabet. */
final class TypeNumbers {
    private final List<String> names;
    private final int[] numbers;
    private final boolean numeric;

    TypeNumbers(List<String> types) {
        numeric = types.stream().allMatch(name -> name.matches("[1-9]\\d{0,2}"));
        int highest = numeric ? types.stream().mapToInt(Integer::parseInt).max().orElse(0) : 0;
        List<String> ordered = numeric
                ? IntStream.rangeClosed(1, highest).mapToObj(String::valueOf).toList()
                : types.stream().sorted().toList();
        numbers = types.stream().mapToInt(name -> 1 + ordered.indexOf(name)).toArray();
        names = ordered.stream().map(name -> name.replaceAll("\\s", "_")).toList();
    }

    /** The file's number for a topology's type. */
    int of(int type) {
        return numbers[type];
    }

    /** In the order of their numbers, each as one word. */
    List<String> names() {
        return names;
    }

    boolean areNumeric() {
        return numeric;
    }
}
