import org.jspecify.annotations.NullMarked;

/** The analyses, each with its settings, results and columns, and the driver that feeds them. Internal to the application. */
@NullMarked
@SuppressWarnings("module") // the modules that it exports to are built after it
module dev.interbin.analysis {
    requires transitive dev.interbin.engine;
    requires transitive dev.interbin.audio;

    exports dev.interbin.analysis to
            dev.interbin.formats,
            dev.interbin.plot,
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.analysis.table to
            dev.interbin.plot,
            dev.interbin.formats,
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.analysis.spectrum to
            dev.interbin.plot,
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.analysis.accuracy to
            dev.interbin.formats,
            dev.interbin.plot,
            dev.interbin.desktop;
    exports dev.interbin.analysis.compare to
            dev.interbin.plot,
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.analysis.meter to
            dev.interbin.plot,
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.analysis.partials to
            dev.interbin.plot,
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.analysis.pitch to
            dev.interbin.plot,
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.analysis.scope to
            dev.interbin.plot,
            dev.interbin.desktop;
    exports dev.interbin.analysis.spectrogram to
            dev.interbin.plot,
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.analysis.tracks to
            dev.interbin.formats,
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.analysis.timeline to
            dev.interbin.plot,
            dev.interbin.desktop,
            dev.interbin.cli;
}
