package wmcd.internal.integrate

import spock.lang.Specification
import wmcd.Dynamics
import wmcd.reference.Case

class MoveCountsSpec extends Specification {
    def 'counts in version #version of their section are read, past those of a channel that is gone'() {
        given:
        def dynamics = Dynamics.standard()
        MoveCounts counts = new Case(1, 4, 0).simulation(dynamics, 1).stage(dynamics).integrator.counts()
        def channel = counts.channels().first()
        def bytes = new ByteArrayOutputStream()
        def out = new DataOutputStream(bytes)
        out.writeInt(2)
        ['no such move', channel.name()].each { name ->
            out.writeUTF(name)
            (numbers as List<Long>).each { out.writeLong(it) }
        }
        counts.byLambda().save(out)
        counts.byWavenumber().save(out)
        def input = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()))

        when:
        counts.restore(input, version)

        then:
        channel.attempts.toList() == [11, 21]
        channel.accepted.toList() == [7, 17]
        [channel.draws, channel.beadsMoved, channel.abandoned] == [40, 90, 3]
        input.available() == 0

        where: 'version 1 has one more number for each class of move'
        version | numbers
        1       | [11, 7, -1, 21, 17, -1, 40, 90, 3]
        2       | [11, 7, 21, 17, 40, 90, 3]
    }
}
