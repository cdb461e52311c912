package wmcd.custom;

import java.util.AbstractList;
import java.util.RandomAccess;

/** The numbers of some distinct beads, as a list that cannot be changed and that the engine reads without boxing. */
final class Beads extends AbstractList<Integer> implements RandomAccess {
    final int[] numbers;

    Beads(int[] numbers) {
        this.numbers = numbers;
    }

    @Override
    public Integer get(int index) {
        return numbers[index];
    }

    @Override
    public int size() {
        return numbers.length;
    }
}
