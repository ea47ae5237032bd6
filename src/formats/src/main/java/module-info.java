import org.jspecify.annotations.NullMarked;

/** Reads and writes tables, tracks and MIDI safely. It runs no analysis. Internal to the application. */
@NullMarked
@SuppressWarnings("module") // the modules that it exports to are built after it
module dev.interbin.formats {
    requires transitive dev.interbin.synthesis;
    requires transitive dev.interbin.analysis;
    requires de.siegmar.fastcsv;
    requires com.fasterxml.jackson.core;
    requires java.desktop;

    exports dev.interbin.formats to
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.formats.tracks to
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.formats.table to
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.formats.midi to
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.formats.csv to
            dev.interbin.desktop,
            dev.interbin.cli;
}
