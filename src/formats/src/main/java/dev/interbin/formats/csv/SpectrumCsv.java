package dev.interbin.formats.csv;

import dev.interbin.engine.Spectrum;
import dev.interbin.engine.Window;
import dev.interbin.runs.Excerpt;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes one frame's raw, unpadded bins from DC to Nyquist. */
public final class SpectrumCsv {
    private SpectrumCsv() {}

    /** Several channels follow one another, told apart by a last column. */
    public static void write(Excerpt frame, double rateHz, Window window, CsvStyle style, OutputStream out)
            throws IOException {
        boolean several = frame.lanes().size() > 1;
        List<String> columns = List.of("bin", "frequency_hz", "magnitude_dbfs", "amplitude", "phase_rad", "channel");
        CsvBuffer rows = new CsvBuffer(style).row(columns.subList(0, several ? 6 : 5));
        for (int lane = 0; lane < frame.lanes().size(); lane++) {
            Spectrum spectrum = Spectrum.of(frame.samples(lane), rateHz, window, 1);
            for (int bin = 0; bin < spectrum.size(); bin++) {
                rows.whole(bin)
                        .fixed(spectrum.frequencyHz(bin), 9)
                        .fixed(spectrum.magnitudeDbfs(bin), 6)
                        .significant(spectrum.amplitude(bin), 9)
                        .phase(spectrum.phaseRad(bin));
                if (several) {
                    rows.text(frame.lanes().get(lane).toString());
                }
                out.write(rows.endRow().take());
            }
        }
    }
}
