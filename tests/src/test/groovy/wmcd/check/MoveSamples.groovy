package wmcd.check

/** Moves with classic faults, each with its corrected form. */
class MoveSamples {
    static final Map<String, Map<String, String>> PAIRS = [
        'a step with a mean': [
            wrong: 'm.shift(m.randomBead(), 0.2 * m.inBall() + new Vec(0.02, 0, 0))',
            right: 'm.shift(m.randomBead(), 0.2 * m.inBall())'],
        'a stretch with no Jacobian': [
            wrong: stretch(''),
            right: stretch('m.logRatio(3 * (beads.size() - 1) * log(factor))')],
        'a choice that depends on the state': [
            wrong: choice(''),
            right: choice('m.logRatio(log(crowding(m, i) / before))')],
        'a straight wavelet': [
            wrong: wavelet('m.glide(beads) { x -> axis.cross(x - at) * (angle * (1 - (x - at).norm() / 1.5)) }'),
            right: wavelet('m.twist(beads, at, axis) { r -> angle * (1 - r / 1.5) }')],
    ]

    static final String PIVOT = '''
        def chain = m.chain(m.randomMolecule())
        def joint = 1 + m.below(chain.size() - 2)
        m.rotate(chain.drop(joint + 1), m.position(chain[joint]), m.direction(), m.uniform(0, PI))'''

    /** The move is on line 4. */
    static String script(String body, String system = 'chains count: 1, beads: 4') {
        """double crowding(Proposal m, int i) {
            Math.min(1d, (0.2 + m.neighbours(i, 1.3).size()) / (m.box.periodic ? 10 : 3)) }
        simulation { $system; bonds fene(); pairs wca()
            move('mine', rate: 1) { m -> $body
            }
            stage('sample', time: 1) { }
        }"""
    }

    private static String stretch(String ratio) {
        """def beads = m.molecule(m.randomMolecule())
        def factor = exp(m.uniform(-0.05, 0.05))
        m.scale(beads, m.centre(beads), factor)
        $ratio"""
    }

    private static String choice(String ratio) {
        """def i = m.randomBead()
        def before = crowding(m, i)
        if (m.uniform() < before) { m.shift(i, 0.5 * m.inBall()); $ratio }"""
    }

    private static String wavelet(String displacement) {
        """def at = m.position(m.randomBead()) + m.inBall() * 1.5
        def beads = m.within(at, 1.5)
        def axis = m.direction()
        def angle = 2 / sqrt(beads.size())
        $displacement"""
    }
}
