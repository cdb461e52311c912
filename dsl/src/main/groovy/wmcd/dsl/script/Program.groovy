package wmcd.dsl.script

import groovy.transform.CompileStatic
import java.nio.file.Files
import java.nio.file.Path
import java.security.DigestInputStream
import java.security.MessageDigest
import java.util.concurrent.ConcurrentHashMap

/** A compiled script. */
@CompileStatic
class Program {
    private final Map<Path, String> digests = new ConcurrentHashMap<>()

    String digestOf(Path input) {
        digests.computeIfAbsent(input) {
            MessageDigest digest = MessageDigest.getInstance('SHA-256')
            new DigestInputStream(Files.newInputStream(input), digest).withCloseable {
                it.transferTo(OutputStream.nullOutputStream())
            }
            digest.digest().encodeHex().toString().take(16)
        }
    }
}
