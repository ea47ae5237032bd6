import org.jspecify.annotations.NullMarked;

/** Runs a recording through the engine; writes and reads CSV; writes pictures. Internal to the application. */
@NullMarked
@SuppressWarnings("module") // the modules that it exports to are built after it
module dev.interbin.export {
    requires transitive dev.interbin.audio;
    requires transitive dev.interbin.plot;
    requires de.siegmar.fastcsv;

    exports dev.interbin.export to
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.export.csv to
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.export.accuracy to
            dev.interbin.desktop;
    exports dev.interbin.export.picture to
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.export.sound to
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.export.timeline to
            dev.interbin.desktop,
            dev.interbin.cli;
}
