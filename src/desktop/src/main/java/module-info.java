import org.jspecify.annotations.NullMarked;

/** The JavaFX window. Internal to the application. */
@NullMarked
@SuppressWarnings("module") // the modules that it exports to are built after it
module dev.interbin.desktop {
    requires transitive dev.interbin.formats;
    requires transitive dev.interbin.plot;
    requires transitive javafx.controls;
    requires atlantafx.base;
    requires org.controlsfx.controls;
    requires org.kordamp.ikonli.feather;
    requires org.kordamp.ikonli.javafx;

    exports dev.interbin.desktop to
            dev.interbin.cli;
}
