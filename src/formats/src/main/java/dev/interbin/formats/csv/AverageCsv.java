package dev.interbin.formats.csv;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.runs.meter.BandLevels;
import dev.interbin.runs.meter.Presentation;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Writes average spectra, as bins or as bands. With all channels, each follows the last, and a last column names it. */
public final class AverageCsv {
    private final Listing listing;
    private final CsvBuffer rows;
    private final Presentation presentation;
    private final boolean namesChannels;

    /** With {@code namesFiles}, each row begins with its recording's name. */
    public AverageCsv(
            OutputStream out, CsvStyle style, Presentation presentation, boolean namesChannels, boolean namesFiles) {
        boolean banded = presentation.isBanded();
        List<String> columns = new ArrayList<>(
                banded
                        ? List.of("centre_hz", "low_hz", "high_hz", "level_dbfs")
                        : List.of("frequency_hz", "mean_dbfs", "max_dbfs", "density_dbfs_hz"));
        columns.addAll(Levels.columns(banded ? List.of("level") : List.of("mean", "max"), presentation.calibration()));
        Levels.columns(banded ? List.of() : List.of("density"), presentation.calibration())
                .forEach(name -> columns.add(name + "_hz"));
        if (namesChannels) {
            columns.add("channel");
        }
        this.listing = new Listing(out, style, columns, namesFiles);
        this.rows = new CsvBuffer(style);
        this.presentation = presentation;
        this.namesChannels = namesChannels;
    }

    public void add(Recording recording, ChannelChoice lane, AverageSpectrum spectrum) throws IOException {
        byte[] lead = listing.lead(recording);
        if (presentation.isBanded()) {
            BandLevels levels = presentation.bands(spectrum);
            for (int i = 0; i < levels.bands().size(); i++) {
                FrequencyBand band = levels.bands().get(i);
                rows.cells(lead)
                        .fixed(band.centreHz(), 4)
                        .fixed(band.lowHz(), 4)
                        .fixed(band.highHz(), 4);
                end(lane, levels.levelsDbfs().get(i));
            }
        } else {
            for (int bin = 0; bin < spectrum.size(); bin++) {
                double hz = spectrum.frequencyHz(bin);
                if (presentation.band().contains(hz, 0)) {
                    rows.cells(lead).fixed(hz, 9);
                    end(
                            lane,
                            presentation.weighted(spectrum.meanDbfs(bin), hz),
                            presentation.weighted(spectrum.maxDbfs(bin), hz),
                            presentation.weighted(spectrum.densityDbfsPerHz(bin), hz));
                }
                if (bin % 1024 == 1023) {
                    listing.write(rows.take());
                }
            }
        }
        listing.write(rows.take());
    }

    private void end(ChannelChoice lane, double... levels) {
        for (double level : levels) {
            rows.fixed(level, 4);
        }
        Levels.cells(rows, presentation.calibration(), levels);
        (namesChannels ? rows.text(lane.toString()) : rows).endRow();
    }
}
