import org.jspecify.annotations.NullMarked;

/** Takes a recording through the engine. Internal to the application. */
@NullMarked
@SuppressWarnings("module") // the modules that it exports to are built after it
module dev.interbin.runs {
    requires transitive dev.interbin.engine;
    requires transitive dev.interbin.audio;

    exports dev.interbin.runs to
            dev.interbin.formats,
            dev.interbin.plot,
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.runs.accuracy to
            dev.interbin.formats,
            dev.interbin.plot,
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.runs.meter to
            dev.interbin.formats,
            dev.interbin.plot,
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.runs.pitch to
            dev.interbin.formats,
            dev.interbin.plot,
            dev.interbin.desktop,
            dev.interbin.cli,
            dev.interbin.benchmarks;
    exports dev.interbin.runs.scope to
            dev.interbin.plot,
            dev.interbin.desktop;
    exports dev.interbin.runs.spectrogram to
            dev.interbin.plot,
            dev.interbin.desktop,
            dev.interbin.cli,
            dev.interbin.benchmarks;
    exports dev.interbin.runs.tracks to
            dev.interbin.formats,
            dev.interbin.desktop,
            dev.interbin.cli,
            dev.interbin.benchmarks;
    exports dev.interbin.runs.timeline to
            dev.interbin.formats,
            dev.interbin.plot,
            dev.interbin.desktop,
            dev.interbin.cli;
}
