// Static code uses invokedynamic only for casts, and linking those takes a tenth of the time of a tiny run.
// The Maven plugin turns it on after this script has run, so it is turned off once compiling has begun.
withConfig(configuration) {
    inline(phase: 'CONVERSION') { source, context, classNode ->
        configuration.optimizationOptions.indy = false
    }
}
