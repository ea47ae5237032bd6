package dev.interbin.formats;

import dev.interbin.formats.tracks.SdifWriter;
import dev.interbin.formats.tracks.SpearWriter;
import dev.interbin.formats.tracks.TrackWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The formats for tracks that are not tables. */
public enum TrackFormat {
    SDIF(FileKind.SDIF),
    SPEAR(FileKind.SPEAR);

    private final FileKind kind;

    TrackFormat(FileKind kind) {
        this.kind = kind;
    }

    /** Returns the format whose extension a file's name has. */
    public static Optional<TrackFormat> of(Path file) {
        return Arrays.stream(values())
                .filter(format -> format.kind.isNameOf(file))
                .findFirst();
    }

    public FileKind kind() {
        return kind;
    }

    /** Opens a writer. SPEAR text holds only the first channel. */
    public TrackWriter open(OutputStream out, double rateHz) throws IOException {
        return this == SDIF ? new SdifWriter(out, rateHz) : new SpearWriter(out);
    }
}
