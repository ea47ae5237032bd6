import org.jspecify.annotations.NullMarked;

/** The window's words in the user's language. Internal to the application. */
@NullMarked
@SuppressWarnings("module") // the modules that it exports to are built after it
module dev.interbin.language {
    requires static transitive org.jspecify;

    exports dev.interbin.language to
            dev.interbin.audio,
            dev.interbin.synthesis,
            dev.interbin.analysis,
            dev.interbin.formats,
            dev.interbin.plot,
            dev.interbin.desktop;
}
