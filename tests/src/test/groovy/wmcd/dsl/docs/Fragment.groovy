package wmcd.dsl.docs

/** Makes a whole script of a part of one. */
class Fragment {
    private static final String TOP = /(?m)\A(?:\s*\/\/.*\n)*\s*(?:params|sweep|analysis|include|import|class)\b/
    private static final String OWN_BEADS = /(?m)^\s*(?:chains|rings|stars|combs|particles|graph|read)\b/
    private static final String LONG_STAGE = "stage('fragment', time: 1e7)"

    private static final String SMALL_SWEEP = '''
        params beads: 4, A0: 0.5
        sweep beads: [4, 6, 8], A0: [0.4, 0.5], replicas: 2
        simulation {
            chains count: 1, beads: params.beads; bonds fene(); pairs wca()
            hydrodynamics A0: params.A0; sampler smart(calibrate: false)
            stage('sample', time: 40) { measure rg2, re2, diffusion(lag: 1), msd, every: 1 }
        }'''

    static String complete(String text) {
        if (text =~ /(?m)^simulation\s*\{/) {
            return text
        }
        if (text =~ /(?m)^analysis\b/) {
            return text + SMALL_SWEEP
        }
        if (text =~ TOP) {
            return text + "\nsimulation { params.each { }; particles count: 1; $LONG_STAGE }"
        }
        // On the fragment's first line, so that errors have its line numbers.
        String beads = text =~ OWN_BEADS ? '' : 'chains count: 1, beads: 8; '
        "simulation { bonds fene(); $beads$text\n$LONG_STAGE }"
    }
}
