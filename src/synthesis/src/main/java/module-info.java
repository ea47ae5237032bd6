import org.jspecify.annotations.NullMarked;

/** Sound from tones, peaks and tracks, as recordings. Internal to the application. */
@NullMarked
@SuppressWarnings("module") // the modules that it exports to are built after it
module dev.interbin.synthesis {
    requires transitive dev.interbin.engine;
    requires transitive dev.interbin.audio;

    exports dev.interbin.synthesis to
            dev.interbin.formats,
            dev.interbin.desktop,
            dev.interbin.cli;
}
