import org.jspecify.annotations.NullMarked;

/** The entry point and its subcommands. */
@NullMarked
module dev.interbin.cli {
    requires dev.interbin.desktop;
    requires info.picocli;

    opens dev.interbin.cli to
            info.picocli;
}
