package dev.interbin.formats;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.formats.csv.CsvStyle;
import dev.interbin.formats.csv.TrackCsv;
import dev.interbin.formats.tracks.SdifWriter;
import dev.interbin.formats.tracks.SpearWriter;
import dev.interbin.formats.tracks.TrackWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats that tracks are written in. */
public enum TrackFormat {
    CSV(FileKind.CSV),
    SDIF(FileKind.SDIF),
    SPEAR(FileKind.SPEAR);

    private final FileKind kind;

    TrackFormat(FileKind kind) {
        this.kind = kind;
    }

    /** Returns the format whose usual extension a file's name has. */
    public static Optional<TrackFormat> of(Path file) {
        return Arrays.stream(values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + format.kind.extension()))
                .findFirst();
    }

    public FileKind kind() {
        return kind;
    }

    /** Begins a file. The style is that of a CSV, and SPEAR's text holds the first channel only. */
    public TrackWriter open(OutputStream out, List<ChannelChoice> channels, double rateHz, CsvStyle style)
            throws IOException {
        return switch (this) {
            case CSV -> new TrackCsv(out, channels, style);
            case SDIF -> new SdifWriter(out, rateHz);
            case SPEAR -> new SpearWriter(out);
        };
    }
}
