package dev.interbin.formats.csv;

import dev.interbin.synthesis.Voice;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes the generator's tone list, in the form that {@link ScoreReader} reads. */
public final class ToneCsv {
    private ToneCsv() {}

    public static void write(List<Voice> voices, CsvStyle style, OutputStream out) throws IOException {
        CsvBuffer rows =
                new CsvBuffer(style).row(List.of("frequency_hz", "magnitude_dbfs", "phase_rad", "shape", "muted"));
        for (Voice voice : voices) {
            rows.fixed(voice.shape().isNoise() ? Double.NaN : voice.frequencyHz(), 9)
                    .fixed(voice.levelDbfs(), 6)
                    .fixed(voice.phaseRad(), 7)
                    .text(voice.shape().id())
                    .text(voice.muted() ? "yes" : "no")
                    .endRow();
        }
        out.write(rows.take());
    }
}
