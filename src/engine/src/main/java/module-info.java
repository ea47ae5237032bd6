import org.jspecify.annotations.NullMarked;

/** Samples in, spectra and peaks out. Start at {@link dev.interbin.engine.Analyser}. */
@NullMarked
// Commons Math, JTransforms and JLargeArrays state no module names, so theirs come from their files' names. Maven warns
// of that for each module that depends on them, and has no switch for it.
// The module that dsp is exported to is built after this one.
@SuppressWarnings({"requires-automatic", "module"})
module dev.interbin.engine {
    requires static transitive org.jspecify;
    requires commons.math3;
    requires JLargeArrays;
    requires JTransforms;

    exports dev.interbin.engine;
    exports dev.interbin.engine.compare;
    exports dev.interbin.engine.meter;
    exports dev.interbin.engine.music;
    exports dev.interbin.engine.partials;
    exports dev.interbin.engine.tracks;
    exports dev.interbin.engine.dsp to
            dev.interbin.synthesis,
            dev.interbin.analysis;
}
