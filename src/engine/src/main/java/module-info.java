import org.jspecify.annotations.NullMarked;

/** Samples in, spectra and peaks out. Start at {@link dev.interbin.engine.Analyser}. */
@NullMarked
@SuppressWarnings("requires-automatic") // Commons Math and JTransforms ship no module descriptor
module dev.interbin.engine {
    requires static transitive org.jspecify;
    requires commons.math3;
    requires JLargeArrays;
    requires JTransforms;

    exports dev.interbin.engine;
    exports dev.interbin.engine.music;
}
