import org.jspecify.annotations.NullMarked;

/** Figures, and the PNG and SVG surfaces. It draws what it is given. Internal to the application. */
@NullMarked
@SuppressWarnings("module") // the modules that it exports to are built after it
module dev.interbin.plot {
    requires transitive dev.interbin.analysis;

    exports dev.interbin.plot to
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.plot.accuracy to
            dev.interbin.desktop;
    exports dev.interbin.plot.chart to
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.plot.compare to
            dev.interbin.desktop;
    exports dev.interbin.plot.meter to
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.plot.picture to
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.plot.spectrogram to
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.plot.spectrum to
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.plot.partials to
            dev.interbin.desktop;
    exports dev.interbin.plot.pitch to
            dev.interbin.desktop;
    exports dev.interbin.plot.scope to
            dev.interbin.desktop;
    exports dev.interbin.plot.time to
            dev.interbin.desktop,
            dev.interbin.cli;
}
