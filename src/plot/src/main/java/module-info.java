import org.jspecify.annotations.NullMarked;

/** Axes, viewport and the layers of each plot, painted on a small drawing interface. Internal to the application. */
@NullMarked
@SuppressWarnings("module") // the modules that it exports to are built after it
module dev.interbin.plot {
    requires transitive dev.interbin.engine;

    exports dev.interbin.plot to
            dev.interbin.export,
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.plot.spectrum to
            dev.interbin.export,
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.plot.time to
            dev.interbin.export,
            dev.interbin.desktop,
            dev.interbin.cli;
}
