package wmcd.dsl

import groovy.transform.CompileStatic

/** Seeded damage to a file's bytes. */
@CompileStatic
class Mutations {
    /** @param alphabet the bytes that may be put in */
    static byte[] of(byte[] original, byte[] alphabet, Random random) {
        List<Byte> bytes = original.toList()
        for (int edits = 1 + random.nextInt(3); edits > 0 && bytes; edits--) {
            int at = random.nextInt(bytes.size())
            int end = Math.min(bytes.size(), at + 1 + random.nextInt(20))
            byte letter = alphabet[random.nextInt(alphabet.length)]
            switch (random.nextInt(8)) {
                case 0 -> bytes.subList(at, end).clear()
                case 1 -> bytes.addAll(at, List.copyOf(bytes.subList(at, end)))
                case 2 -> bytes.subList(at, bytes.size()).clear()
                case 3 -> bytes.add(at, letter)
                default -> bytes.set(at, letter)
            }
        }
        bytes as byte[]
    }
}
