package dev.interbin.formats.csv;

import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.analysis.meter.BandLevels;
import dev.interbin.analysis.meter.MeterSheet;
import dev.interbin.analysis.meter.SpectrumDifference;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.engine.meter.AverageSpectrum;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.FrequencyBand;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes average spectra, as bins or as bands. With all channels, each follows the last, and a last column names it. */
public final class AverageCsv {
    private final Listing listing;
    private final CsvBuffer rows;
    private final boolean namesChannels;

    /** With {@code namesFiles}, each row begins with its recording's name. */
    public AverageCsv(
            OutputStream out, CsvStyle style, AverageDisplay presentation, boolean namesChannels, boolean namesFiles) {
        this(
                new Listing(
                        out, style, columns(presentation, namesChannels ? List.of("channel") : List.of()), namesFiles),
                style,
                namesChannels);
    }

    private AverageCsv(Listing listing, CsvStyle style, boolean namesChannels) {
        this.listing = listing;
        this.rows = new CsvBuffer(style);
        this.namesChannels = namesChannels;
    }

    private static List<String> columns(AverageDisplay presentation, List<String> last) {
        Calibration calibration = presentation.calibration();
        return (presentation.isBanded()
                        ? Stream.of(
                                List.of("centre_hz", "low_hz", "high_hz", "level_dbfs"),
                                Levels.columns(List.of("level"), calibration),
                                last)
                        : Stream.of(
                                List.of("frequency_hz", "mean_dbfs", "max_dbfs", "density_dbfs_hz"),
                                Levels.columns(List.of("mean", "max"), calibration),
                                Levels.columns(List.of("density"), calibration).stream()
                                        .map(name -> name + "_hz")
                                        .toList(),
                                last))
                .flatMap(List::stream)
                .toList();
    }

    public void add(Recording recording, ChannelChoice channel, AverageCurve curve) throws IOException {
        add(listing.lead(recording), curve, namesChannels ? Optional.of(channel.toString()) : Optional.empty());
    }

    /** Writes a sheet's spectra one after another, with their names as the last column. */
    public static void write(MeterSheet sheet, CsvStyle style, OutputStream out) throws IOException {
        AverageCsv csv = new AverageCsv(
                new Listing(out, style, columns(sheet.presentation(), List.of("name")), false), style, false);
        for (AverageCurve curve : sheet.curves()) {
            csv.add(new byte[0], curve, Optional.of(Listing.asLabel(curve.name())));
        }
        csv.listing.begin();
    }

    public static void write(SpectrumDifference difference, CsvStyle style, OutputStream out) throws IOException {
        CsvBuffer rows = new CsvBuffer(style)
                .row(List.of(difference.isBanded() ? "centre_hz" : "frequency_hz", "difference_db"));
        for (int i = 0; i < difference.db().size(); i++) {
            rows.fixed(difference.frequencyHz(i), 4)
                    .fixed(difference.db().get(i), 4)
                    .endRow();
        }
        out.write(rows.take());
    }

    private void add(byte[] lead, AverageCurve curve, Optional<String> last) throws IOException {
        AverageDisplay shown = curve.presentation();
        AverageSpectrum spectrum = curve.spectrum();
        if (shown.isBanded()) {
            BandLevels levels = curve.bands();
            for (int i = 0; i < levels.bands().size(); i++) {
                FrequencyBand band = levels.bands().get(i);
                rows.cells(lead)
                        .fixed(band.centreHz(), 4)
                        .fixed(band.lowHz(), 4)
                        .fixed(band.highHz(), 4);
                end(shown, last, levels.levelsDbfs().get(i));
            }
        }
        for (int bin = 0; !shown.isBanded() && bin < spectrum.size(); bin++) {
            double hz = spectrum.frequencyHz(bin);
            if (shown.band().contains(hz, 0)) {
                rows.cells(lead).fixed(hz, 9);
                end(
                        shown,
                        last,
                        shown.weighted(spectrum.meanDbfs(bin), hz),
                        shown.weighted(spectrum.maxDbfs(bin), hz),
                        shown.weighted(spectrum.densityDbfsPerHz(bin), hz));
            }
            if (bin % 1024 == 1023) {
                listing.write(rows.take());
            }
        }
        listing.write(rows.take());
    }

    private void end(AverageDisplay shown, Optional<String> last, double... levels) {
        for (double level : levels) {
            rows.fixed(level, 4);
        }
        Levels.cells(rows, shown.calibration(), levels);
        last.ifPresent(rows::text);
        rows.endRow();
    }
}
